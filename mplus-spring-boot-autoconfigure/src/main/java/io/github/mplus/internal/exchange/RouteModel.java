package io.github.mplus.internal.exchange;

import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.BindRequest;
import io.github.mplus.internal.bind.Binder;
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

    private boolean bound;

    RouteModel(@Nullable ModelPlan declared) {
        this.declared = declared;
    }

    @Nullable
    Object get(BindRequest bindRequest, PlusPlus pp) {
        if (this.declared != null) {
            return bind(this.declared, bindRequest, pp);
        }
        Assert.state(this.model != null, "This route binds no model. Add @Bind, or call model(Class)");
        return this.model;
    }

    @Nullable
    Object ifBound() {
        return this.model;
    }

    <T> @Nullable T get(Class<T> type, Binder binder, BindRequest bindRequest, PlusPlus pp) {
        if (this.declared == null && this.askedFor != type && !type.isInstance(this.model)) {
            this.askedFor = type;
            this.model = null;
            this.bound = false;
            this.failure = null;
        }
        Object own = bind(this.declared != null ? this.declared : plan(type, binder), bindRequest, pp);
        if (own != null && !type.isInstance(own)) {
            throw new IllegalStateException(
                    "This route's model is a " + own.getClass().getName() + ", not a " + type.getName());
        }
        return type.cast(own);
    }

    private ModelPlan plan(Class<?> type, Binder binder) {
        try {
            return new ModelPlan(binder, Objects.requireNonNullElse(this.askedFor, type), null);
        } catch (RuntimeException ex) {
            throw new IllegalStateException("Cannot bind " + type.getName() + ": " + ex.getMessage(), ex);
        }
    }

    private @Nullable Object bind(ModelPlan plan, BindRequest bindRequest, PlusPlus pp) {
        if (this.failure != null) {
            throw this.failure;
        }
        if (!this.bound) {
            Assert.state(!this.binding, "The model cannot be asked for while it is being selected or validated");
            this.binding = true;
            try {
                this.model = plan.bind(bindRequest, pp);
                this.bound = true;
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
