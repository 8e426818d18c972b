package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.util.WebUtils;

/** Finds a request's plan ahead of the application's interceptors, so that what they read of a body is kept. */
public final class RouteInterceptor implements HandlerInterceptor {

    private final Supplier<RouteTable> routes;

    private final Supplier<Exchanges> exchanges;

    public RouteInterceptor(Supplier<RouteTable> routes, Supplier<Exchanges> exchanges) {
        this.routes = routes;
        this.exchanges = exchanges;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Exchange exchange = this.exchanges.get().of(request);
        Plan plan = this.routes.get().find(handler, request, exchange.isErrorPage(request));
        // A function may turn out to be a wrapped Route.Handler.
        exchange.routed(plan.usesMplus()
                || (handler instanceof HandlerFunction && this.routes.get().isDestination(request)));
        if (plan.usesMplus() || this.routes.get().hasGroups()) {
            exchange.found(handler, plan);
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception ex) {
        Exchange exchange = Exchanges.find(request);
        if (exchange != null && !exchange.isFiltered() && !WebUtils.isIncludeRequest(request)) {
            exchange.complete(response);
        }
    }
}
