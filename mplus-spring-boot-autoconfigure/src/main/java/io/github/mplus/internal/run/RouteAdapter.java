package io.github.mplus.internal.run;

import io.github.mplus.Route;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.exchange.Visits;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;

/** Runs a route's plan around the adapter that would have handled it. An interceptor cannot wrap a call. */
public final class RouteAdapter implements HandlerAdapter, PriorityOrdered {

    private final RouteTable routes;

    private final Exchanges exchanges;

    private final ResultAdapters prepared;

    public RouteAdapter(RouteTable routes, Exchanges exchanges, ResultAdapters prepared) {
        this.prepared = prepared;
        this.routes = routes;
        this.exchanges = exchanges;
    }

    /** Even an adapter of the application's with the highest precedence must not run a handler without its hooks. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return this.routes.concerns(handler);
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        HandlerAdapter adapter = adapterFor(handler, request);
        Exchange exchange = this.exchanges.of(request);
        Plan plan = exchange.takePlan(handler);
        if (request.getDispatcherType() == DispatcherType.ASYNC
                && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()) {
            Visit visit = exchange.visits().resume(request, response);
            return visit != null ? run(visit, adapter, handler, true) : adapter.handle(request, response, handler);
        }
        if (plan == null) {
            // Not every handler mapping has the interceptor, and no route may run without its hooks.
            plan = this.routes.find(handler, request, exchange.isErrorPage(request));
        }
        return plan.usesMplus()
                ? run(exchange.visits().enter(plan, handler, request, response), adapter, handler, false)
                : adapter.handle(request, response, handler);
    }

    /** Part of the interface until Spring 6.2. Any other value could answer 304 before the hooks have run. */
    public long getLastModified(HttpServletRequest request, Object handler) {
        return -1;
    }

    private @Nullable ModelAndView run(Visit visit, HandlerAdapter adapter, Object handler, boolean resumes)
            throws Exception {
        Visits visits = visit.exchange().visits();
        HttpServletRequest request = visit.pp().request();
        HandlerCall call = new HandlerCall(
                adapter, this.prepared.hasLastAdvice(adapter), handler, visit, this.exchanges.replies());
        Chain chain = new Chain(
                visit,
                handler instanceof Route.Handler function ? Chain.Handler.of(function) : call,
                this.exchanges.codes());
        try {
            if (!resumes) {
                chain.run();
            } else if (!visit.hasFailed()) {
                chain.resume();
            } else {
                // A middleware has failed after the work had started, and that has been answered.
                WebAsyncUtils.getAsyncManager(request).clearConcurrentResult();
            }
            ModelAndView view = call.takeView();
            if (!visits.isSuspended()) {
                visit.slot().write(visit.response());
            }
            return view;
        } finally {
            visits.leave(visit);
            // A handler that has called startAsync() may just have replied from its other thread.
            if (!visits.isSuspended() && request.isAsyncStarted()) {
                visit.slot().write(visit.response());
            }
        }
    }

    /** Chooses as the request's {@code DispatcherServlet} would have, among the adapters of its own context. */
    private HandlerAdapter adapterFor(Object handler, HttpServletRequest request) throws ServletException {
        for (HandlerAdapter adapter : this.routes.adapters(request)) {
            if (!(adapter instanceof RouteAdapter) && adapter.supports(handler)) {
                return adapter;
            }
        }
        throw new ServletException("No adapter for handler [" + handler + "]");
    }
}
