package io.github.mplus.internal.reply;

import io.github.mplus.internal.support.HeaderText;
import io.github.mplus.internal.support.Steps;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.log.LogMessage;

/**
 * The state of one reply. Within a route the reply is held here, so that headers can follow it; outside one it is
 * written at once. Asynchronous work may reply from another thread.
 */
public final class ReplySlot {

    private static final Log logger = LogFactory.getLog(ReplySlot.class);

    private final boolean included;

    private volatile State state = State.OPEN;

    private volatile @Nullable Reply pending;

    /** The response of the route that is running; that of any other lets everything through. */
    private volatile @Nullable GuardedResponse guard;

    private volatile @Nullable Throwable cutShortBy;

    private volatile @Nullable Reply written;

    private int statusSet;

    private int endStatus;

    private int dropped;

    private @Nullable Thread author;

    private @Nullable Object step;

    private @Nullable Set<Object> handling;

    /**
     * Creates an open slot.
     *
     * @param included whether the reply is a part of another, which may have begun to leave
     */
    public ReplySlot(boolean included) {
        this.included = included;
    }

    /** Returns a slot that takes nothing, and tells of a status. */
    public static ReplySlot endedWith(int status) {
        ReplySlot slot = new ReplySlot(false);
        slot.state = State.CLOSED;
        slot.endStatus = status;
        return slot;
    }

    public boolean isIncluded() {
        return this.included;
    }

    /** Returns whether there has been a reply of any kind. */
    public boolean isAnswered() {
        return this.state != State.OPEN;
    }

    /** Returns whether the reply that has been written turns down a body, which may still be on its way. */
    public boolean hasRefusedBody() {
        Reply reply = this.written;
        return reply != null && reply.refusesBody();
    }

    /** Returns the response's status or, for an error that has been sent as a 200, the error's own. */
    public int sentStatus(HttpServletResponse response) {
        if (this.endStatus != 0) {
            return this.endStatus;
        }
        return this.written instanceof ErrorAs200 error ? error.status() : response.getStatus();
    }

    /** Returns the reply that waits to be written, if any. */
    public @Nullable Reply pending() {
        return this.pending;
    }

    /** Returns whether a reply waits that this thread gave, and not asynchronous work which was quicker than it. */
    public synchronized boolean hasReplyFromThisThread() {
        return this.pending != null && Thread.currentThread().equals(this.author);
    }

    /** Returns the last status that the running route has set by itself, or 0. An include has no other trace of it. */
    public int statusSet() {
        return this.statusSet;
    }

    /** Notes a status that the running route has set by itself; 0 forgets it. */
    public void statusSet(int status) {
        this.statusSet = status;
    }

    /** Notes an exception that came after a part of a success had left. Catching it cannot make the reply whole. */
    public void cutShort(Throwable ex) {
        if (this.cutShortBy == null) {
            this.cutShortBy = ex;
        }
    }

    public @Nullable Throwable cutShortBy() {
        return this.cutShortBy;
    }

    /** Notes the hook, middleware or handler that is running, for warnings to name. Returns the one before. */
    public @Nullable Object runs(@Nullable Object step) {
        Object previous = this.step;
        this.step = step;
        return previous;
    }

    /** Returns how many replies have come too late. */
    public synchronized int dropped() {
        return this.dropped;
    }

    /** Puts a route's response in charge, or none. */
    public void guardWith(@Nullable GuardedResponse guard) {
        this.guard = guard;
    }

    /** Returns whether a reply would be taken. If not, it warns that one is dropped. */
    public boolean accepts() {
        if (isAnswered()) {
            warnOfDroppedReply();
            return false;
        }
        return true;
    }

    /** Takes a reply, unless there has been one. */
    public void offer(Reply reply, HttpServletResponse response) {
        synchronized (this) {
            if (!accepts()) {
                return;
            }
            this.pending = reply;
            this.author = Thread.currentThread();
            this.state = State.HELD;
            GuardedResponse current = this.guard;
            if (current != null && current.isInCharge()) {
                return;
            }
        }
        write(response);
    }

    /** Sets or adds a header, or warns that it is too late. */
    public synchronized void header(HttpServletResponse response, String name, String value, boolean add) {
        HttpServletResponse target = response instanceof GuardedResponse guarded ? guarded.target() : response;
        if (this.state == State.CLOSED || this.state == State.STREAMING || target.isCommitted()) {
            warnOfLateHeader(name);
        } else if (add) {
            target.addHeader(name, value);
        } else {
            target.setHeader(name, value);
        }
    }

    /** Notes a reply that goes straight to the response, such as a view. Returns whether it may. */
    public synchronized boolean claim() {
        if (this.state == State.OPEN) {
            this.state = State.PASSING;
        }
        return !isDecided();
    }

    /** Notes that another thread now writes the body, so that no header can safely be set any more. */
    public synchronized void stream() {
        if (!isDecided()) {
            this.state = State.STREAMING;
        }
    }

    /** Notes that a reply which has gone straight to the response is whole, so that nothing is added to it. */
    public synchronized void settle() {
        if (this.state == State.OPEN || this.state == State.PASSING) {
            this.state = State.SENT;
        }
    }

    /** Notes that the request goes on to another handler, for which a status or output so far is no reply. */
    public synchronized void reopen() {
        if (this.state == State.PASSING) {
            this.state = State.OPEN;
        }
    }

    /**
     * Withdraws a success that an exception has overtaken, such as one given before a transaction failed to commit. A
     * refusal that is held stands.
     *
     * @param status the status from before the route
     * @return {@code false} if a part of a success has left
     */
    public synchronized boolean retract(HttpServletResponse response, int status) {
        Reply reply = this.pending;
        boolean passing = this.state == State.PASSING || this.state == State.STREAMING;
        boolean success = reply != null && reply.status() < 400;
        if (success) {
            take();
        }
        if (this.included) {
            return !passing;
        }
        if (response.isCommitted()) {
            return sentStatus(response) >= 400;
        }
        if (success || passing || (this.state == State.OPEN && response.getStatus() != status)) {
            Responses.withdraw(response, status);
            take();
        }
        return true;
    }

    /** Hands over the reply that waits, and takes another. */
    public synchronized @Nullable Reply take() {
        Reply reply = this.pending;
        this.pending = null;
        this.state = State.OPEN;
        return reply;
    }

    /** Writes the reply that waits, if any. */
    public void write(HttpServletResponse response) {
        Reply reply;
        synchronized (this) {
            reply = this.pending;
            if (reply == null) {
                return;
            }
            this.pending = null;
            this.state = State.SENT;
        }
        if (response.isCommitted() && !this.included) {
            // A container answers a broken request by itself, before the failure gets here.
            if (response.getStatus() < 400) {
                warnOfDroppedReply();
            }
            return;
        }
        try {
            reply.writeTo(response);
            this.written = reply;
        } catch (IOException ex) {
            logger.debug(LogMessage.format("The client left before the reply was written: %s", ex));
        }
    }

    /** Drops whatever waits or comes from now on: an error has taken its place, or the request has ended. */
    public synchronized void close() {
        this.state = State.CLOSED;
        this.pending = null;
        this.guard = null;
        this.step = null;
    }

    /** Warns that a reply came after the first, or after the end. */
    public synchronized void warnOfDroppedReply() {
        this.dropped++;
        logger.warn("Dropped a reply" + origin()
                + (this.state == State.CLOSED
                        ? ": the request has ended"
                        : ": the request has already been answered. Is a return missing?"));
    }

    /** Runs the application's handler for a reply, unless that handler is the caller. Returns whether it replied. */
    boolean delegate(Object handler, Runnable call) {
        if (this.handling == null) {
            this.handling = new HashSet<>();
        }
        if (!this.handling.add(handler)) {
            return false;
        }
        try {
            call.run();
            return isAnswered();
        } finally {
            this.handling.remove(handler);
        }
    }

    /** Returns whether a reply given now is a running route's, rather than a filter's or a reply handler's. */
    boolean isRoutesOwn() {
        return this.guard != null && !isDelegated();
    }

    /** Returns whether one of the application's reply handlers is running. */
    boolean isDelegated() {
        return this.handling != null && !this.handling.isEmpty();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isGuardedBy(GuardedResponse response) {
        return this.guard == response;
    }

    /** Returns whether the reply is one that nothing may be added to. */
    boolean isDecided() {
        return this.state == State.HELD || this.state == State.SENT || this.state == State.CLOSED;
    }

    void warnOfLateHeader(String name) {
        logger.warn("Dropped the header " + HeaderText.value(name) + origin()
                + ": the response has already been committed");
    }

    private String origin() {
        Object running = this.step;
        return running != null ? " from " + Steps.name(running) : "";
    }

    private enum State {
        OPEN,
        /** A {@link Reply} waits for the route's end. */
        HELD,
        /** The reply goes to the response as it is made. */
        PASSING,
        /** Likewise, from another thread. */
        STREAMING,
        SENT,
        CLOSED
    }
}
