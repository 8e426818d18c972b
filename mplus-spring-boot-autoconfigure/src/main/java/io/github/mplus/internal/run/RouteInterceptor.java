package io.github.mplus.internal.run;

import io.github.mplus.Route;
import io.github.mplus.internal.compat.ServletAdapters;
import io.github.mplus.internal.error.Failures;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.routes.Destination;
import io.github.mplus.internal.routes.RouteTable;
import io.github.mplus.internal.support.Steps;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.util.WebUtils;

/**
 * Finds a request's plan ahead of the application's interceptors, so that what they read of a body is kept. It fails a
 * request whose handler would be called without that plan, and runs the completion hooks.
 */
public final class RouteInterceptor implements HandlerInterceptor {

    private final Supplier<RouteTable> routes;

    private final Supplier<Exchanges> exchanges;

    private final Supplier<Failures> failures;

    private final ServletAdapters adapters;

    public RouteInterceptor(
            Supplier<RouteTable> routes,
            Supplier<Exchanges> exchanges,
            Supplier<Failures> failures,
            ServletAdapters adapters) {
        this.failures = failures;
        this.adapters = adapters;
        this.routes = routes;
        this.exchanges = exchanges;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Exchange exchange = this.exchanges.get().of(request);
        Plan plan = this.routes.get().find(handler, request, exchange.isErrorPage(request));
        // A function may turn out to be a wrapped Route.Handler.
        exchange.routed(plan.usesMplus()
                || (handler instanceof HandlerFunction && this.routes.get().destination(request) != Destination.PLAIN));
        if (plan.usesMplus() || this.routes.get().hasGroups()) {
            exchange.found(handler, plan);
        }
        HandlerAdapter adapter =
                needsAdapter(plan, handler, request) ? this.adapters.chosenFor(handler, request) : null;
        if (adapter == null || AopProxyUtils.ultimateTargetClass(adapter) == RouteAdapter.class) {
            return true;
        }
        this.exchanges.get().codes().unexpected(exchange.view(request, response), null, null, bypassed(handler));
        return false;
    }

    /** A servlet that is no bean cannot be asked beforehand. Its route then at least fails, and says why. */
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        Plan untouched = this.exchanges.get().of(request).takePlan(handler);
        if (untouched != null && needsAdapter(untouched, handler, request)) {
            throw bypassed(handler);
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception ex) {
        Exchange exchange = Exchanges.find(request);
        if (exchange == null || exchange.isNested() || WebUtils.isIncludeRequest(request)) {
            return;
        }
        if (!exchange.isFiltered()) {
            exchange.complete(response);
        } else if (exchange.hasCompletionHooks() && !request.isAsyncStarted()) {
            int status = this.failures.get().finalStatus(ex, request, response);
            if (status != 0) {
                exchange.runCompletionHooks(request, response, status);
            }
        }
    }

    /** Path groups do not cover a management port, which has none of the filters. A {@link Route.Handler} runs its own steps. */
    private boolean needsAdapter(Plan plan, Object handler, HttpServletRequest request) {
        return plan.hasChain()
                && this.exchanges.get().of(request).isFiltered()
                && (!(handler instanceof Route.Handler) || this.routes.get().isInGroup(request));
    }

    private static IllegalStateException bypassed(Object handler) {
        return new IllegalStateException("The DispatcherServlet does not call " + Steps.name(handler)
                + " through mplus's HandlerAdapter, so its hooks and binding cannot run. Let the servlet detect all"
                + " adapters, and put none ahead of mplus's");
    }
}
