package io.github.mplus;

/**
 * Wraps a route's hooks, binding and handler. It runs again for the target of a forward or an include, unless it is
 * still running. One instance serves all requests, unless it is a bean of another scope.
 *
 * <p>The reply is written after the outermost middleware returns, so headers can still be set after {@link
 * Next#proceed()}, unless the handler streams.
 *
 * @see Use
 */
@FunctionalInterface
public interface Middleware {

    /**
     * Runs this middleware. Returning without a call of {@code next} skips everything inside it.
     *
     * @throws Exception to end the request as if the handler had thrown it
     */
    void handle(PlusPlus pp, Next next) throws Exception;

    /** Everything inside one middleware. */
    @FunctionalInterface
    interface Next {

        /**
         * Runs the rest of the route, or nothing if this middleware has refused as a {@link Hook} would. For an
         * asynchronous handler this returns once the work has been started.
         *
         * @throws IllegalStateException if called twice, or after the middleware has returned
         * @throws Exception whatever inner middleware, a hook or the handler threw
         */
        void proceed() throws Exception;
    }
}
