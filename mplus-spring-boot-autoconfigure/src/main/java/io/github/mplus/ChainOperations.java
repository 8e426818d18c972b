package io.github.mplus;

/** Control over the rest of the request, as part of {@link PlusPlus}. */
public interface ChainOperations {

    /**
     * Skips every step of the route that has not begun, after hooks included. It sends nothing by itself: without a
     * reply, the client gets an empty response with the status so far.
     */
    void abort();

    /** Returns whether {@link #abort()} has been called. */
    boolean isAborted();

    /**
     * Runs a hook once at the very end of the request, whatever happened: also after an exception, a time-out or a
     * disconnect. Hooks run in the order added and can no longer reply. What one throws is logged.
     */
    PlusPlus onComplete(Hook hook);
}
