package io.github.mplus.internal.route;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.RouteModel;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.Recipient;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** One dispatch to a route: puts the route in charge of the request's reply, and writes that at the end. */
final class Dispatch {

    private final Exchange exchange;

    private final CodeReplies codes;

    private final HttpServletResponse response;

    private final GuardedResponse guard;

    private final Recipient pp;

    private final @Nullable ReplySlot outerSlot;

    private final @Nullable GuardedResponse outerGuard;

    private final @Nullable Recipient outerView;

    private final boolean wasAborted;

    private @Nullable RouteModel outerModel;

    Dispatch(Exchange exchange, CodeReplies codes, HttpServletRequest request, HttpServletResponse response) {
        DispatcherType type = request.getDispatcherType();
        this.exchange = exchange;
        this.codes = codes;
        this.response = response;
        // An include adds to a reply, and a hook may abort its own route before it forwards to another.
        this.outerSlot = type == DispatcherType.INCLUDE ? exchange.replaceSlot(new ReplySlot()) : null;
        this.wasAborted = exchange.isAborted();
        exchange.aborted(this.wasAborted && (type == DispatcherType.REQUEST || type == DispatcherType.ASYNC));
        this.guard = new GuardedResponse(response, exchange.slot());
        this.pp = exchange.view(request, this.guard);
        GuardedResponse previousGuard = exchange.slot().guardWith(this.guard);
        Recipient previousView = exchange.show(this.pp);
        // The dispatch before an asynchronous one has returned, and nothing goes back to it.
        this.outerGuard = type != DispatcherType.ASYNC ? previousGuard : null;
        this.outerView = type != DispatcherType.ASYNC ? previousView : null;
    }

    Recipient pp() {
        return this.pp;
    }

    GuardedResponse guard() {
        return this.guard;
    }

    /** Starts the route that Spring MVC has found. It does not take over the model of one that dispatched to it. */
    Chain startTarget(Plan plan) {
        if (this.pp.request().getDispatcherType() != DispatcherType.REQUEST) {
            this.outerModel = this.exchange.replaceModel(null);
        }
        return start(plan);
    }

    Chain start(Plan plan) {
        this.exchange.routed(true);
        ModelPlan model = plan.model();
        if (model != null) {
            this.exchange.expectModel(model);
        }
        return new Chain(plan, this.pp, Progress.of(this.exchange), this.codes);
    }

    /** Deals with what a chain threw, if that is a bind failure or came after a refusal. Returns whether it did. */
    boolean absorb(Exception ex, Chain chain) {
        ReplySlot slot = this.pp.slot();
        slot.retract(this.guard);
        if (ex instanceof BindFailure failure && chain.answer(failure)) {
            return true;
        }
        if (slot.pending() == null) {
            return false;
        }
        if (ex instanceof CodeException || ex instanceof BindFailure) {
            slot.warnOfDroppedReply();
        } else {
            this.codes.log(this.pp, "failed after it had been answered with status " + this.pp.status(), ex);
        }
        return true;
    }

    /** Writes the reply, past the guard of any route that forwarded here. */
    void write() {
        this.pp.slot().write(this.response);
    }

    /** Gives the request back to whoever had it before. */
    void leave() {
        this.pp.slot().guardWith(this.outerGuard);
        this.pp.slot().runs(null);
        this.exchange.show(this.outerView);
        if (this.outerView != null && this.outerModel != null) {
            this.exchange.replaceModel(this.outerModel);
        }
        if (this.outerSlot != null) {
            this.exchange.replaceSlot(this.outerSlot);
        }
        this.exchange.aborted(this.wasAborted || this.exchange.isAborted());
    }
}
