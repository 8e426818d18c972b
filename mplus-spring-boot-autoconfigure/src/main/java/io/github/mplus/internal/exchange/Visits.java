package io.github.mplus.internal.exchange;

import io.github.mplus.Route;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.function.HandlerFunction;

/**
 * The stack of a request's visits. A forward or an include pushes one onto the visit that caused it. The last to end
 * stays in view, for exception handlers, filters and completion hooks.
 */
public final class Visits {

    private final Exchange exchange;

    /** The reply that the client gets. Each include has another. */
    private ReplySlot slot = new ReplySlot(false);

    private @Nullable Visit top;

    private volatile @Nullable Throwable failure;

    Visits(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Pushes a visit to a handler, and puts it in charge of the reply. */
    public Visit enter(Plan plan, @Nullable Object handler, HttpServletRequest request, HttpServletResponse response) {
        DispatcherType type = request.getDispatcherType();
        Visit previous = this.top;
        ReplySlot reply =
                type == DispatcherType.INCLUDE && !continues(previous, handler, type) ? new ReplySlot(true) : slot();
        Visit visit = new Visit(this.exchange, running(), plan, handler, reply);
        if (previous != null && continues(previous, handler, type)) {
            visit.shareModelOf(previous);
        }
        // A hook may abort its own route before it forwards to another.
        if (previous != null
                && previous.isAborted()
                && (type == DispatcherType.REQUEST || type == DispatcherType.ASYNC)) {
            visit.abort();
        }
        this.exchange.routed(true);
        this.top = visit;
        visit.start(this.exchange.expose(request), response);
        return visit;
    }

    /** Goes on with the visit that waits for an asynchronous result, if there is one. */
    public @Nullable Visit resume(HttpServletRequest request, HttpServletResponse response) {
        Visit visit = this.top;
        if (visit == null || !visit.awaitsResult()) {
            return null;
        }
        stopAll();
        visit.start(this.exchange.expose(request), response);
        return visit;
    }

    /** Returns whether the reply is up to work that goes on in another thread. */
    public boolean isSuspended() {
        return this.top != null && this.top.isRunning() && this.top.awaitsResult();
    }

    /** Pops a visit, unless the reply is still to come. */
    public void leave(Visit visit) {
        if (isSuspended()) {
            return;
        }
        visit.stop();
        Visit outer = visit.outer();
        if (outer == null || !outer.isRunning()) {
            return;
        }
        this.top = outer;
        outer.slot().guardWith(outer.guard());
        if (visit.isAborted()) {
            outer.abort();
        }
        if (continues(outer, visit.handler(), visit.pp().request().getDispatcherType())) {
            outer.shareModelOf(visit);
        }
    }

    /** Returns the slot for a reply that is given now. */
    public ReplySlot slot() {
        Visit visit = running();
        return visit != null && visit.slot().isIncluded() ? visit.slot() : this.slot;
    }

    /** Returns the slot of the reply that the client gets, even within an include. */
    public ReplySlot mainSlot() {
        return this.slot;
    }

    /** Gives an error a reply of its own. */
    public void startOver() {
        this.slot.close();
        this.slot = new ReplySlot(false);
    }

    /** Returns the running visit, the last one, or else one that stands for the filters. */
    public Visit latest() {
        if (this.top == null) {
            this.top = new Visit(this.exchange, null, Plan.NONE, null, this.slot);
        }
        return this.top;
    }

    /** Notes an exception that has reached Spring MVC or the filters. It may have come after its visit, as a view's does. */
    public void failedBy(Throwable ex) {
        if (this.failure == null) {
            this.failure = ex;
        }
    }

    /** Returns whether an exception has reached Spring MVC's resolvers or the filters. */
    public boolean hasFailed() {
        return this.failure != null;
    }

    /** Returns the first exception that has reached Spring MVC or the filters, if any. */
    @Nullable
    Throwable failure() {
        return this.failure;
    }

    @Nullable
    Visit running() {
        return this.top != null && this.top.isRunning() ? this.top : null;
    }

    /** Starts an asynchronous dispatch. A filter may answer it, and a visit that waits would hold that answer back. */
    void redispatch() {
        if (!isSuspended()) {
            this.slot.reopen();
        }
        stopAll();
    }

    /** Takes no more replies. */
    void close() {
        stopAll();
        this.slot.close();
    }

    private void stopAll() {
        for (Visit visit = this.top; visit != null; visit = visit.outer()) {
            visit.stop();
        }
    }

    /** A route goes on from its filters, and a function behind a router's filter from the visit to that filter. */
    private static boolean continues(@Nullable Visit previous, @Nullable Object handler, DispatcherType type) {
        if (previous == null || !previous.isIn(type)) {
            return false;
        }
        return type == DispatcherType.REQUEST
                || (handler instanceof Route.Handler
                        && previous.isRunning()
                        && previous.handler() instanceof HandlerFunction
                        && !(previous.handler() instanceof Route.Handler));
    }
}
