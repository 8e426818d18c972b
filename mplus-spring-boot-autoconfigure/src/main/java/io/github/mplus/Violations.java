package io.github.mplus;

/** Collects what a {@link SelfValidating} object finds wrong with itself. */
@FunctionalInterface
public interface Violations {

    /**
     * Rejects a field.
     *
     * @param field its JSON name or path within the validated object; empty for the object as a whole
     * @param message the text for the client, sent as it is
     */
    void reject(String field, String message);
}
