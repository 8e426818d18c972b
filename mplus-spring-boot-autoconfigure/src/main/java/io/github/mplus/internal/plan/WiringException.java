package io.github.mplus.internal.plan;

/** A route cannot work. The message names it, and the fix. */
public final class WiringException extends IllegalStateException {

    public WiringException(String route, RuntimeException reason) {
        super("mplus cannot set up " + route + ": " + reason.getMessage(), reason);
    }
}
