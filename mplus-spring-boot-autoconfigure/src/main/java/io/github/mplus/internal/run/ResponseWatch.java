package io.github.mplus.internal.run;

import io.github.mplus.internal.compat.ServletContainers;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.reply.Responses;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Tells whether steps have answered, by looking at the response itself: they may have any handle on it. */
final class ResponseWatch {

    private final Visit visit;

    private final ReplySlot slot;

    private final HttpServletResponse response;

    /** There is none outside a route. */
    private final @Nullable GuardedResponse guard;

    /** The container's own response, beneath all wrappers. */
    private final ServletResponse bare;

    private final int forwards;

    private final boolean wasCommitted;

    private final boolean hadOutput;

    private final long written;

    private int status;

    private boolean hidesStatus;

    /** Starts to watch. A status or output so far is no refusal. */
    ResponseWatch(Visit visit, InternalPlusPlus pp) {
        this.visit = visit;
        this.slot = pp.slot();
        this.guard = pp.response() instanceof GuardedResponse guarded ? guarded : null;
        this.response = this.guard != null ? visit.response() : pp.response();
        this.bare = Responses.unwrap(this.response);
        this.forwards = visit.forwards();
        this.wasCommitted = this.bare.isCommitted();
        this.hadOutput = Responses.hasOutput(this.bare);
        this.written = this.hadOutput ? ServletContainers.countOutput(this.bare) : 0;
        this.status = this.response.getStatus();
        this.slot.statusSet(0);
    }

    /** Notes that a step starts. */
    void startStep() {
        this.hidesStatus = this.guard != null && this.guard.hideStatus();
        this.status = this.response.getStatus();
    }

    /** Notes that a step has returned, has thrown, or has called the next. */
    void endStep() {
        if (this.hidesStatus && this.guard != null) {
            this.guard.showStatus();
        }
    }

    /** Returns whether there has been a refusal, and makes it the reply. */
    boolean findsRefusal() {
        int now = this.response.getStatus();
        boolean refused = this.slot.statusSet() >= 300
                || (now != this.status && now >= 300)
                || this.visit.forwards() != this.forwards
                || hasNewOutput();
        // The target of a forward may still be at work on its reply.
        if (refused && !this.visit.exchange().visits().isSuspended()) {
            this.slot.claim();
        }
        return refused;
    }

    private boolean hasNewOutput() {
        return this.hadOutput
                ? this.bare.isCommitted() != this.wasCommitted
                        || ServletContainers.countOutput(this.bare) != this.written
                : Responses.hasOutput(this.bare);
    }
}
