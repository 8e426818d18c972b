package io.github.mplus.internal.route;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;

/** Runs a route's plan around the adapter that would have handled it. An interceptor cannot wrap a call. */
public final class RouteAdapter implements HandlerAdapter, PriorityOrdered {

    private final RouteTable routes;

    private final Exchanges exchanges;

    private final Supplier<List<HandlerAdapter>> adapters;

    public RouteAdapter(RouteTable routes, Exchanges exchanges, ObjectProvider<HandlerAdapter> adapters) {
        this.routes = routes;
        this.exchanges = exchanges;
        this.adapters = SingletonSupplier.of(() -> adapters.orderedStream()
                .filter(adapter -> !(adapter instanceof RouteAdapter))
                .toList());
    }

    /** Even an adapter of the application's with the highest precedence must not run a handler without its hooks. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return this.routes.concerns(handler) && adapterFor(handler) != null;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        HandlerAdapter adapter = Objects.requireNonNull(adapterFor(handler));
        Exchange exchange = this.exchanges.of(request);
        Progress progress = Progress.of(exchange);
        // Not every handler mapping has the interceptor, and no route may run without its hooks.
        Plan found = progress.takePlan(handler);
        Plan plan = found != null ? found : this.routes.find(handler, request);
        boolean resumes = request.getDispatcherType() == DispatcherType.ASYNC
                && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult();
        Chain waiting = resumes ? progress.resume() : null;
        if (waiting == null && (resumes || !plan.usesMplus())) {
            return adapter.handle(request, response, handler);
        }
        Dispatch dispatch = new Dispatch(exchange, this.exchanges.codes(), exchange.expose(request), response);
        Chain chain = waiting != null ? waiting.through(dispatch.pp()) : dispatch.startTarget(plan);
        HandlerCall call = new HandlerCall(adapter, handler, dispatch, chain);
        try {
            ModelAndView view = run(chain, call, dispatch, waiting != null);
            if (call.isSuspended()) {
                progress.suspend(chain);
            } else {
                dispatch.write();
            }
            return view;
        } finally {
            if (!call.isSuspended()) {
                dispatch.leave();
                // A handler that has called startAsync() may just have replied from its other thread.
                if (request.isAsyncStarted()) {
                    dispatch.write();
                }
            }
        }
    }

    /** Part of the interface until Spring 6.2. Any other value could answer 304 before the hooks have run. */
    public long getLastModified(HttpServletRequest request, Object handler) {
        return -1;
    }

    private static @Nullable ModelAndView run(Chain chain, HandlerCall call, Dispatch dispatch, boolean resumes)
            throws Exception {
        try {
            if (!resumes) {
                chain.run(call);
            } else if (call.handle()) {
                chain.runAfterHooks();
            }
            return call.takeView();
        } catch (Exception ex) {
            if (!dispatch.absorb(ex, chain)) {
                throw ex;
            }
            return null;
        }
    }

    private @Nullable HandlerAdapter adapterFor(Object handler) {
        for (HandlerAdapter adapter : this.adapters.get()) {
            if (adapter.supports(handler)) {
                return adapter;
            }
        }
        return null;
    }
}
