package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** How one route binds its model. */
public final class ModelPlan {

    private final Binder binder;

    private final Type declared;

    private final @Nullable ModelSelector selector;

    private final @Nullable ModelType fixed;

    private final Set<Bind.Source> sources;

    private final Class<?>[] groups;

    /**
     * Creates a plan.
     *
     * @param declared the model's type or, with a selector, the type that its choice must fit
     * @throws RuntimeException saying why, if the type cannot be bound
     */
    public ModelPlan(
            Binder binder,
            Type declared,
            @Nullable ModelSelector selector,
            Set<Bind.Source> sources,
            Class<?>[] groups) {
        this.binder = binder;
        this.declared = declared;
        this.selector = selector;
        this.fixed = selector == null ? binder.model(declared) : null;
        this.sources = sources;
        this.groups = groups.clone();
    }

    /** Creates a plan that reads all sources and validates the default group. */
    public ModelPlan(Binder binder, Type declared, @Nullable ModelSelector selector) {
        this(binder, declared, selector, EnumSet.allOf(Bind.Source.class), new Class<?>[0]);
    }

    /** Binds and validates the model, or throws a {@link BindFailure}. */
    public Object bind(Incoming incoming, PlusPlus pp) {
        ModelType type = this.fixed != null ? this.fixed : select(Objects.requireNonNull(this.selector), pp);
        return this.binder.bind(type, this.sources, this.groups, incoming, pp);
    }

    private ModelType select(ModelSelector selector, PlusPlus pp) {
        Class<?> type = selector.select(pp);
        if (type == null || !ResolvableType.forType(this.declared).toClass().isAssignableFrom(type)) {
            throw new IllegalStateException(selector.getClass().getName() + " selected " + type + ", which is not a "
                    + this.declared.getTypeName() + ". To refuse a request, throw BindFailure.noModel");
        }
        return this.binder.model(type);
    }

    public Type declaredType() {
        return this.declared;
    }

    public @Nullable ModelSelector selector() {
        return this.selector;
    }

    /** Returns the model's description, unless a selector picks it. */
    public @Nullable ModelType type() {
        return this.fixed;
    }

    public Set<Bind.Source> sources() {
        return this.sources;
    }

    public List<Class<?>> groups() {
        return List.of(this.groups);
    }
}
