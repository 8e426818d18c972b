package io.github.mplus;

import org.jspecify.annotations.Nullable;

/**
 * Values that live as long as the request, as part of {@link PlusPlus}. Setting {@code null} removes a value. Those
 * under {@code String} keys are request attributes, so {@code @RequestAttribute} reads them.
 */
public interface ContextOperations {

    /** Sets a request attribute. */
    PlusPlus set(String key, @Nullable Object value);

    /** Sets a typed value. */
    <T> PlusPlus set(ContextKey<T> key, @Nullable T value);

    /** Returns a request attribute, if any. */
    @Nullable
    Object get(String key);

    /** Returns a request attribute, or the default. One of another type gives the caller a {@link ClassCastException}. */
    @SuppressWarnings("unchecked")
    default <T> T get(String key, T defaultValue) {
        Object value = get(key);
        return value != null ? (T) value : defaultValue;
    }

    /** Returns a typed value, if any. */
    <T> @Nullable T get(ContextKey<T> key);

    /** Returns a typed value, or the default. */
    default <T> T get(ContextKey<T> key, T defaultValue) {
        T value = get(key);
        return value != null ? value : defaultValue;
    }
}
