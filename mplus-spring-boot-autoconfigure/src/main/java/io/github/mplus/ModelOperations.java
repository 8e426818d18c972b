package io.github.mplus;

import org.jspecify.annotations.Nullable;

/**
 * The route's model, as part of {@link PlusPlus}. It is bound and validated once: on the first call, or else just
 * before the handler. Both {@code model} methods throw a {@link BindFailure} if that fails; left alone, it becomes a 4xx reply.
 */
public interface ModelOperations {

    /**
     * Returns the route's model. Only a {@code @RequestBody} that is not required, and is absent, gives {@code null}.
     *
     * @throws IllegalStateException if the route binds none
     */
    Object model();

    /**
     * Returns the route's model; on a route that binds none, a model of this type.
     *
     * @throws IllegalStateException if the route's model is of another type
     */
    <T> T model(Class<T> type);

    /**
     * Returns the model if it has been bound and is valid, or else {@code null}. It never binds, so a hook that serves
     * many routes can ask.
     *
     * @since 1.2.0
     */
    default @Nullable Object boundModel() {
        throw ForeignImplementation.lacks("boundModel", this);
    }

    /**
     * Returns the query from which {@link Bind} makes a model again, with the mapper's names and the application's
     * formats. Nulls, empty collections, and fields from headers, cookies or hooks are left out.
     *
     * @throws IllegalArgumentException naming the field, for a value that no query can carry, such as a file
     * @since 1.2.0
     */
    default Query queryOf(Object model) {
        throw ForeignImplementation.lacks("queryOf", this);
    }
}
