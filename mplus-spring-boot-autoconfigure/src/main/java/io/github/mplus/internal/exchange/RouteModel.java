package io.github.mplus.internal.exchange;

import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.Incoming;
import io.github.mplus.internal.bind.ModelPlan;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A request's model, which is bound once: asking again gives the same model, or the same failure. */
public final class RouteModel {

    private final @Nullable ModelPlan declared;

    private @Nullable Class<?> askedFor;

    private @Nullable Object model;

    private @Nullable BindFailure failure;

    private boolean binding;

    RouteModel(@Nullable ModelPlan declared) {
        this.declared = declared;
    }

    Object get(Incoming incoming, PlusPlus pp) {
        if (this.declared != null) {
            return bind(this.declared, incoming, pp);
        }
        Assert.state(this.model != null, "This route binds no model. Add @Bind, or call model(Class)");
        return this.model;
    }

    <T> T get(Class<T> type, Binder binder, Incoming incoming, PlusPlus pp) {
        if (this.declared == null && this.askedFor != type && !type.isInstance(this.model)) {
            this.askedFor = type;
            this.model = null;
            this.failure = null;
        }
        Object bound = bind(this.declared != null ? this.declared : plan(type, binder), incoming, pp);
        Assert.state(
                type.isInstance(bound),
                () -> "This route's model is a " + bound.getClass().getName() + ", not a " + type.getName());
        return type.cast(bound);
    }

    private ModelPlan plan(Class<?> type, Binder binder) {
        try {
            return new ModelPlan(binder, Objects.requireNonNullElse(this.askedFor, type), null);
        } catch (RuntimeException ex) {
            throw new IllegalStateException("Cannot bind " + type.getName() + ": " + ex.getMessage(), ex);
        }
    }

    private Object bind(ModelPlan plan, Incoming incoming, PlusPlus pp) {
        if (this.failure != null) {
            throw this.failure;
        }
        if (this.model == null) {
            Assert.state(!this.binding, "The model cannot be asked for while it is being selected or validated");
            this.binding = true;
            try {
                this.model = plan.bind(incoming, pp);
            } catch (BindFailure ex) {
                this.failure = ex;
                throw ex;
            } finally {
                this.binding = false;
            }
        }
        return this.model;
    }
}
