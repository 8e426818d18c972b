package io.github.mplus;

/**
 * A typed key for a value that lives as long as the request. Keys are compared by identity: keep each in a constant.
 *
 * @param <T> the value's type
 */
@SuppressWarnings("UnusedTypeParameter") // It ties the key to its value in ContextOperations.
public final class ContextKey<T> {

    private final String name;

    private ContextKey(String name) {
        this.name = name;
    }

    /** Creates a key that equals no other. The name is for diagnostics only. */
    public static <T> ContextKey<T> of(String name) {
        return new ContextKey<>(name);
    }

    @Override
    public String toString() {
        return this.name;
    }
}
