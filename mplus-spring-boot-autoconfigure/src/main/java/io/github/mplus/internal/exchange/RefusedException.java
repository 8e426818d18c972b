package io.github.mplus.internal.exchange;

import io.github.mplus.internal.support.Causes;
import io.github.mplus.internal.support.Steps;

/** Ends whoever has asked for the value of a hook that has answered the request. It is no failure. */
public final class RefusedException extends RuntimeException {

    public RefusedException(Object hook) {
        super(Steps.name(hook) + " has refused the request", null, false, false);
    }

    /** Returns whether an exception is one, however the application has wrapped it. */
    public static boolean isBehind(Throwable ex) {
        return Causes.of(ex).stream().anyMatch(RefusedException.class::isInstance);
    }
}
