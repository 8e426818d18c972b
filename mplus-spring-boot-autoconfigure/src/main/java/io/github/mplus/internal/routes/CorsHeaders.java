package io.github.mplus.internal.routes;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.util.CollectionUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * Lets a page of another origin read an error that arose before Spring MVC had found a handler, as in a filter. Spring
 * sets the CORS headers only once it has.
 */
public final class CorsHeaders {

    private static final Log logger = LogFactory.getLog(CorsHeaders.class);

    private CorsHeaders() {}

    /** Adds the headers that the mappings give a request's path. An origin that they refuse gets none. */
    public static void add(RouteTable routes, HttpServletRequest request, HttpServletResponse response) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null
                || response.containsHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)
                || response.isCommitted()) {
            return;
        }
        try {
            HttpServletRequest sent = new Trial(request);
            ServletRoutes servlet = CorsUtils.isCorsRequest(request) && !CorsUtils.isPreFlightRequest(sent)
                    ? routes.servletMappedTo(sent)
                    : null;
            if (servlet != null) {
                ServletRequestPathUtils.parseAndCache(sent);
                add(servlet.mappings(), sent, origin, response);
            }
        } catch (IOException | RuntimeException ex) {
            logger.debug("An error goes out without CORS headers", ex);
        }
    }

    private static void add(
            List<HandlerMapping> mappings, HttpServletRequest request, String origin, HttpServletResponse response)
            throws IOException {
        for (HandlerMapping candidate : mappings) {
            if (!(candidate instanceof AbstractHandlerMapping mapping)) {
                continue;
            }
            CorsConfiguration rules = rules(mapping, request);
            if (rules != null) {
                // The processor would put its own 403 in place of the error.
                if (rules.checkOrigin(origin) != null
                        && rules.checkHttpMethod(HttpMethod.valueOf(request.getMethod())) != null) {
                    mapping.getCorsProcessor().processRequest(rules, request, response);
                }
                return;
            }
        }
    }

    /** Returns the rules of the handler with those for its path, or the latter alone where there is no handler. */
    private static @Nullable CorsConfiguration rules(AbstractHandlerMapping mapping, HttpServletRequest request) {
        CorsConfigurationSource source = mapping.getCorsConfigurationSource();
        try {
            HandlerExecutionChain chain = mapping.getHandler(request);
            if (chain != null
                    && CollectionUtils.firstElement(chain.getInterceptorList())
                            instanceof CorsConfigurationSource own) {
                source = own;
            }
        } catch (Exception refused) {
            logger.trace("No handler takes the request", refused);
        }
        return source != null ? source.getCorsConfiguration(request) : null;
    }

    /** The request with the path that the client has sent, and with attributes of its own for the mappings to change. */
    private static final class Trial extends HttpServletRequestWrapper {

        private final Map<String, Object> attributes = new HashMap<>();

        Trial(HttpServletRequest request) {
            super(beforeErrorDispatch(request));
        }

        private static HttpServletRequest beforeErrorDispatch(HttpServletRequest request) {
            return request.getDispatcherType() == DispatcherType.ERROR
                            && request instanceof HttpServletRequestWrapper wrapper
                    ? beforeErrorDispatch((HttpServletRequest) wrapper.getRequest())
                    : request;
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return this.attributes.get(name);
        }

        @Override
        public void setAttribute(String name, Object value) {
            this.attributes.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            this.attributes.remove(name);
        }
    }
}
