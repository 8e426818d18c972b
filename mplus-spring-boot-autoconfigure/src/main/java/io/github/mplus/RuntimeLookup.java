package io.github.mplus;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.BiFunction;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.function.HandlerFilterFunction;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Finds the running application's side of the API's static entry points. It goes by name and by JDK and Spring types,
 * which keeps the API free of the implementation and of static state.
 */
final class RuntimeLookup {

    private RuntimeLookup() {}

    @SuppressWarnings("unchecked")
    static BiFunction<HttpServletRequest, HttpServletResponse, PlusPlus> plusPlusFactory(HttpServletRequest request) {
        Object exchange = request.getAttribute(PlusPlus.class.getName());
        return (BiFunction<HttpServletRequest, HttpServletResponse, PlusPlus>)
                (exchange != null ? exchange : bean(request, "mplusExchanges"));
    }

    @SuppressWarnings("unchecked")
    static HandlerFilterFunction<ServerResponse, ServerResponse> routeRunner(HttpServletRequest request) {
        return (HandlerFilterFunction<ServerResponse, ServerResponse>) bean(request, "mplusFunctionRunner");
    }

    private static Object bean(HttpServletRequest request, String name) {
        ApplicationContext context =
                RequestContextUtils.findWebApplicationContext(request, request.getServletContext());
        if (context == null || !context.containsBean(name)) {
            throw new IllegalStateException("mplus is not active for this request. Check mplus.enabled;"
                    + " in a unit test, use io.github.mplus.test.MockExchange");
        }
        return context.getBean(name);
    }
}
