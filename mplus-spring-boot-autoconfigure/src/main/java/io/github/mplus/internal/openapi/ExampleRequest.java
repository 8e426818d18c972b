package io.github.mplus.internal.openapi;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Locale;

/**
 * A request with a method, a path and nothing else. The request that asks for the document will not do for examples:
 * the document is cached, and would show that client's headers to all others.
 */
final class ExampleRequest {

    private ExampleRequest() {}

    static HttpServletRequest of(String method, String path) {
        return (HttpServletRequest) Proxy.newProxyInstance(
                ExampleRequest.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, called, arguments) -> switch (called.getName()) {
                    case "getMethod" -> method;
                    case "getRequestURI", "getServletPath", "toString" -> path;
                    case "getContextPath" -> "";
                    case "getLocale" -> Locale.ROOT;
                    case "getHeaders", "getHeaderNames", "getAttributeNames" -> Collections.emptyEnumeration();
                    case "getHeader", "getAttribute", "getParameter", "getQueryString" -> null;
                    default -> throw new UnsupportedOperationException("An example has no " + called.getName());
                });
    }
}
