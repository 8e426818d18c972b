package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.mvc.HandlerRules;
import io.github.mplus.internal.bind.mvc.RequestBodyReader;
import io.github.mplus.internal.bind.validation.ValidationHints;
import io.github.mplus.internal.text.Text;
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

    /** The description of a model without a selector, once it has been bound. */
    private volatile @Nullable ModelType fixed;

    private final Set<Bind.Source> sources;

    private final @Nullable ValidationHints checks;

    private final @Nullable HandlerRules rules;

    private final @Nullable RequestBodyReader dropIn;

    private boolean requiresBody;

    /**
     * Creates a plan.
     *
     * @param declared the model's type or, with a selector, the type that its choice must fit
     * @param checks {@code null} for a model that is not validated
     * @param rules those of the controller method that declares the model; otherwise each request's handler has them
     * @throws RuntimeException saying why, if the type cannot be bound
     */
    public ModelPlan(
            Binder binder,
            Type declared,
            @Nullable ModelSelector selector,
            Set<Bind.Source> sources,
            @Nullable ValidationHints checks,
            @Nullable HandlerRules rules) {
        this(binder, declared, selector, sources, checks, rules, null);
    }

    /** Creates a plan that reads all sources and validates the default group. */
    public ModelPlan(Binder binder, Type declared, @Nullable ModelSelector selector) {
        this(binder, declared, selector, EnumSet.allOf(Bind.Source.class), ValidationHints.DEFAULT, null);
    }

    private ModelPlan(
            Binder binder,
            Type declared,
            @Nullable ModelSelector selector,
            Set<Bind.Source> sources,
            @Nullable ValidationHints checks,
            @Nullable HandlerRules rules,
            @Nullable RequestBodyReader dropIn) {
        this.binder = binder;
        this.declared = declared;
        this.selector = selector;
        if (selector == null && dropIn == null) {
            binder.check(declared, checks != null);
        }
        this.sources = sources;
        this.checks = checks;
        this.rules = rules;
        this.dropIn = dropIn;
    }

    /** Returns the plan of a {@code @Bind @RequestBody} parameter, which Spring reads. */
    public static ModelPlan dropIn(Binder binder, Type declared, @Nullable ValidationHints checks, HandlerRules rules) {
        return new ModelPlan(
                binder, declared, null, EnumSet.of(Bind.Source.BODY), checks, rules, rules.requestBodyReader());
    }

    /** Returns a plan like this one, for which a request without a body is a 400. */
    public ModelPlan requiringBody() {
        ModelPlan plan = new ModelPlan(
                this.binder, this.declared, this.selector, this.sources, this.checks, this.rules, this.dropIn);
        plan.requiresBody = true;
        return plan;
    }

    /**
     * Binds and validates the model, or throws a {@link BindFailure}.
     *
     * @return {@code null} only for a {@code @RequestBody} that is not required, and is not there
     */
    public @Nullable Object bind(BindRequest bindRequest, PlusPlus pp) {
        if (this.requiresBody && !bindRequest.hasBody()) {
            throw bindRequest.failures().malformed(Text.BODY_REQUIRED.with(), null);
        }
        if (this.dropIn != null) {
            return this.binder.bindBody(
                    this.declared, this.dropIn, this.checks, Objects.requireNonNull(this.rules), bindRequest, pp);
        }
        Type type = this.selector != null ? select(this.selector, pp) : this.declared;
        ModelType model = this.fixed;
        if (model == null) {
            model = this.binder.model(type, this.checks != null);
            this.fixed = this.selector == null ? model : null;
        }
        return this.binder.bind(type, model, this.sources, this.checks, this.rules, bindRequest, pp);
    }

    private Class<?> select(ModelSelector selector, PlusPlus pp) {
        Class<?> type = selector.select(pp);
        if (type == null || !ResolvableType.forType(this.declared).toClass().isAssignableFrom(type)) {
            throw new IllegalStateException(selector.getClass().getName() + " selected " + type + ", which is not a "
                    + this.declared.getTypeName() + ". To refuse a request, throw BindFailure.noModel");
        }
        return type;
    }

    public Type declaredType() {
        return this.declared;
    }

    public @Nullable ModelSelector selector() {
        return this.selector;
    }

    /** Returns whether Spring reads the model, as a {@code @RequestBody}. */
    public boolean isDropIn() {
        return this.dropIn != null;
    }

    public boolean requiresBody() {
        return this.requiresBody;
    }

    public boolean isValidated() {
        return this.checks != null;
    }

    /** Returns the {@code @JsonView} outside of which nothing is set. */
    public @Nullable Class<?> view() {
        return this.rules != null ? this.rules.view() : null;
    }

    public Set<Bind.Source> sources() {
        return this.sources;
    }

    public List<Class<?>> groups() {
        return this.checks != null ? List.of(this.checks.groups()) : List.of();
    }
}
