package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.reply.Responses;
import jakarta.servlet.ServletResponse;

/** Tells whether steps have answered, by looking at the response itself: they may have any handle on it. */
final class ResponseWatch {

    private final Visit visit;

    private final ServletResponse containers;

    private final int forwards;

    private final boolean wasCommitted;

    private final boolean hadOutput;

    private int status;

    /** Starts to watch. A status or output so far is no refusal. */
    ResponseWatch(Visit visit) {
        this.visit = visit;
        this.containers = Responses.unwrap(visit.response());
        this.forwards = visit.forwards();
        this.wasCommitted = this.containers.isCommitted();
        this.hadOutput = Responses.hasOutput(this.containers);
        this.status = visit.response().getStatus();
        visit.slot().statusSet(0);
    }

    /** Returns whether there has been a refusal, and makes it the reply. */
    boolean findsRefusal() {
        ReplySlot slot = this.visit.slot();
        int previous = this.status;
        this.status = this.visit.response().getStatus();
        boolean refused = slot.statusSet() >= 300
                || (this.status != previous && this.status >= 300)
                || this.visit.forwards() != this.forwards
                || (this.hadOutput
                        ? !this.wasCommitted && this.containers.isCommitted()
                        : Responses.hasOutput(this.containers));
        // The target of a forward may still be at work on its reply.
        if (refused && !this.visit.exchange().visits().isSuspended()) {
            slot.claim();
        }
        return refused;
    }
}
