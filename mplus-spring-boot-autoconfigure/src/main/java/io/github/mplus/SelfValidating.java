package io.github.mplus;

/**
 * A model, or an object inside one, with rules that constraints cannot express. They run once all constraints have
 * passed, inner objects first.
 */
public interface SelfValidating {

    /** Checks this object. Any rejection fails the request with {@link BindFailure.Kind#SELF_VALIDATION}. */
    void validate(PlusPlus pp, Violations violations);
}
