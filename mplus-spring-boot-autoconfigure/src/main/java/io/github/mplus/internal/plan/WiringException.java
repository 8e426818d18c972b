package io.github.mplus.internal.plan;

/** A route cannot work. The message names it, and the fix. */
public final class WiringException extends IllegalStateException {

    public WiringException(String route, RuntimeException reason) {
        super("mplus cannot set up " + route + ": " + reason.getMessage(), reason);
    }

    /** Returns whether the application must not start. If it may, requests to the route fail. */
    public boolean stopsStartUp() {
        return !(getCause() instanceof Tolerated);
    }

    /** A mistake with which applications started on an earlier release. */
    static final class Tolerated extends IllegalStateException {

        Tolerated(String reason) {
            super(reason);
        }
    }
}
