package io.github.mplus.internal.bind;

import io.github.mplus.Query;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.shape.FieldPath;
import io.github.mplus.internal.bind.shape.QueryWriter;
import io.github.mplus.internal.bind.shape.Shapes;
import io.github.mplus.internal.body.Limits;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.core.ResolvableType;

/** Makes the query from which a model can be bound again. */
public final class ModelQueries {

    private final Binder binder;

    private final QueryWriter.Setup setup;

    ModelQueries(Binder binder, JsonEngine json, Shapes shapes, Limits limits) {
        this.binder = binder;
        this.setup = new QueryWriter.Setup(json, shapes, limits);
    }

    /**
     * Returns a model's query.
     *
     * @param declared counts where it says more than the model's class, as it does with type arguments
     * @throws IllegalArgumentException if no query can carry the model
     */
    public Query of(Object model, Type declared) {
        String name = model.getClass().getName();
        ModelType type;
        Object tree;
        try {
            type = this.binder.model(typeOf(model, declared), false);
            tree = this.setup.json().tree(model);
        } catch (IllegalStateException ex) {
            JsonFailure failure = ex.getCause() != null ? this.setup.json().explain(ex.getCause()) : null;
            throw new IllegalArgumentException(
                    failure != null && !failure.path().isEmpty()
                            ? "No query can carry the field " + FieldPath.of(failure.path()) + " of " + name
                            : "No query can carry a " + name + ": " + ex.getMessage(),
                    ex);
        }
        return new QueryWriter(this.setup, model).write(type.shape(), tree);
    }

    private static Type typeOf(Object model, Type declared) {
        Class<?> own = model.getClass();
        if (own.getClassLoader() == null && (model instanceof Map || model instanceof Collection)) {
            // The JDK's own classes, such as that of Map.of, are none that the mapper can create.
            Class<?> general = model instanceof Map ? Map.class : List.class;
            return declared instanceof ParameterizedType ? declared : general;
        }
        return ResolvableType.forType(declared).toClass() == own ? declared : own;
    }
}
