package io.github.mplus;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/**
 * One request and its reply. Declare it as a parameter of a controller method; hooks and middleware are given it.
 *
 * <p>It may be handed to the request's asynchronous work, but must not be kept beyond the request: a reply or header
 * that comes after the end is dropped with a warning. Later releases may add methods, so do not implement it; unit
 * tests get one from {@code io.github.mplus.test.MockExchange}.
 */
public interface PlusPlus
        extends ReplyOperations,
                StatusOperations,
                ResponseOperations,
                RequestOperations,
                BodyOperations,
                ModelOperations,
                ContextOperations,
                ChainOperations,
                RouteOperations {

    /**
     * Returns the {@code PlusPlus} of a request, for filters and security handlers. Outside a route a reply is written
     * at once, so set headers first, and do not continue the filter chain after it.
     *
     * @throws IllegalStateException if mplus is not active in the request's application
     */
    static PlusPlus of(HttpServletRequest request, HttpServletResponse response) {
        return RuntimeLookup.plusPlusFactory(request).apply(request, response);
    }
}
