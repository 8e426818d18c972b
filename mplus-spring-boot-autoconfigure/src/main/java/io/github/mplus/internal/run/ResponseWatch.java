package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.reply.Responses;
import jakarta.servlet.ServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.util.ReflectionUtils;

/** Tells whether steps have answered, by looking at the response itself: they may have any handle on it. */
final class ResponseWatch {

    private final Visit visit;

    /** The container's own response, beneath all wrappers. */
    private final ServletResponse bare;

    private final int forwards;

    private final boolean wasCommitted;

    private final boolean hadOutput;

    private final long written;

    private int status;

    /** Starts to watch. A status or output so far is no refusal. */
    ResponseWatch(Visit visit) {
        this.visit = visit;
        this.bare = Responses.unwrap(visit.response());
        this.forwards = visit.forwards();
        this.wasCommitted = this.bare.isCommitted();
        this.hadOutput = Responses.hasOutput(this.bare);
        this.written = this.hadOutput ? countOutput() : 0;
        this.status = visit.response().getStatus();
        visit.slot().statusSet(0);
    }

    /** Notes that a step starts. */
    void startStep() {
        this.visit.guard().hideStatus();
        this.status = this.visit.response().getStatus();
    }

    /** Notes that a step has returned, has thrown, or has called the next. */
    void endStep() {
        this.visit.guard().showStatus();
    }

    /** Returns whether there has been a refusal, and makes it the reply. */
    boolean findsRefusal() {
        ReplySlot slot = this.visit.slot();
        int now = this.visit.response().getStatus();
        boolean refused = slot.statusSet() >= 300
                || (now != this.status && now >= 300)
                || this.visit.forwards() != this.forwards
                || hasNewOutput();
        // The target of a forward may still be at work on its reply.
        if (refused && !this.visit.exchange().visits().isSuspended()) {
            slot.claim();
        }
        return refused;
    }

    private boolean hasNewOutput() {
        return this.hadOutput
                ? this.bare.isCommitted() != this.wasCommitted || countOutput() != this.written
                : Responses.hasOutput(this.bare);
    }

    /** The Servlet API has no such count, but Tomcat and Jetty do. */
    private long countOutput() {
        for (String getter : List.of("getContentWritten", "getContentCount")) {
            Method method = ReflectionUtils.findMethod(this.bare.getClass(), getter);
            if (method != null && ReflectionUtils.invokeMethod(method, this.bare) instanceof Long count) {
                return count;
            }
        }
        return 0;
    }
}
