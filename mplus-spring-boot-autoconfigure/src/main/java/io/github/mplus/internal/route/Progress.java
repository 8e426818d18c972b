package io.github.mplus.internal.route;

import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.internal.exchange.Exchange;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.function.ServerResponse;

/** How far one request has come: which steps have run, through all its forwards and dispatches. */
final class Progress {

    private final List<Object> middleware = new ArrayList<>(0);

    private final List<Object> before = new ArrayList<>(0);

    private final List<Object> after = new ArrayList<>(0);

    private int routes;

    private @Nullable Object foundFor;

    private @Nullable Plan found;

    private @Nullable Chain suspended;

    private @Nullable Object stoppedAt;

    private @Nullable Callable<ServerResponse> stoppedWith;

    static Progress of(Exchange exchange) {
        if (exchange.routing() instanceof Progress progress) {
            return progress;
        }
        Progress progress = new Progress();
        exchange.routing(progress);
        return progress;
    }

    void found(Object handler, Plan plan) {
        this.foundFor = handler;
        this.found = plan;
    }

    /** Hands over the plan that the interceptor has found for this handler, if it has. */
    @Nullable
    Plan takePlan(Object handler) {
        Plan plan = this.foundFor == handler ? this.found : null;
        this.foundFor = null;
        return plan;
    }

    void suspend(Chain chain) {
        this.suspended = chain;
    }

    /** Hands over the chain that waits for an asynchronous result, if any. */
    @Nullable
    Chain resume() {
        Chain chain = this.suspended;
        this.suspended = null;
        return chain;
    }

    /** Notes that the steps of a function kept it from running, and what came of that. */
    void stopped(Object function, Callable<ServerResponse> outcome) {
        this.stoppedAt = function;
        this.stoppedWith = outcome;
    }

    /** Returns what came of the steps that kept a function from running, if they did. */
    @Nullable
    Callable<ServerResponse> stopped(Object function) {
        return this.stoppedAt == function ? this.stoppedWith : null;
    }

    void enterRoute() {
        this.routes++;
    }

    boolean startsMiddleware(Middleware step) {
        return starts(this.middleware, step);
    }

    boolean startsBefore(Hook step) {
        return starts(this.before, step);
    }

    boolean startsAfter(Hook step) {
        return starts(this.after, step);
    }

    /** One plan names no step twice, so the first route has nothing to look for. */
    private boolean starts(List<Object> started, Object step) {
        return (this.routes == 1 || started.stream().noneMatch(it -> it == step)) && started.add(step);
    }
}
