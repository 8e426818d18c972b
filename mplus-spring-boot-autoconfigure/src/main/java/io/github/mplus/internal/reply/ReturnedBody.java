package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.server.ServerHttpResponse;

/** What a handler returns, on its way through Spring's converters: it is held for the after hooks, or is a stream. */
public final class ReturnedBody {

    private final GuardedResponse guard;

    private final Runnable beforeStream;

    private final @Nullable EnvelopedResult envelope;

    private boolean expected;

    private volatile boolean streams;

    private @Nullable ByteArrayOutputStream held;

    /**
     * Starts to watch a handler's output.
     *
     * @param expected whether the handler can return a value
     * @param streams whether all output that is not held counts as a returned stream
     * @param beforeStream runs before the first byte of a returned stream, the last moment for a header
     * @param envelope what wraps the result, if the route has an envelope
     */
    public ReturnedBody(
            GuardedResponse guard,
            boolean expected,
            boolean streams,
            Runnable beforeStream,
            @Nullable EnvelopedResult envelope) {
        this.guard = guard;
        this.envelope = envelope;
        this.expected = expected;
        this.streams = streams;
        this.beforeStream = beforeStream;
    }

    /** Notes what the handler has returned, before any advice has replaced it. */
    public void see(@Nullable Object body) {
        if (this.envelope != null) {
            this.envelope.see(body);
        }
    }

    /** Takes a body that is about to be written. An advice may have made it for a method that returns nothing. */
    public void take(Object body) {
        this.expected = true;
        this.streams = ResultTypes.isStream(body);
        ReplySlot slot = this.guard.slot();
        if (!this.streams && !slot.isAnswered() && (slot.isIncluded() || !this.guard.isCommitted()) && slot.claim()) {
            this.held = new ByteArrayOutputStream(256);
        }
    }

    /** Returns whether the converter that Spring has chosen is to write a body that has been taken. */
    public boolean leavesToConverter(Object body, MediaType type, ServerHttpResponse response, Class<?> converter) {

        if (this.envelope == null) {
            return true;
        }
        this.envelope.see(body);
        return this.held == null
                || this.envelope.take(body, type, response.getHeaders().getContentType() != null, converter);
    }

    /** Makes the reply out of what a handler that has returned has left. */
    public void makeReply(boolean hasView) {
        ReplySlot slot = this.guard.slot();
        HttpServletResponse response = this.guard.target();
        Reply wrapped = this.envelope != null && !hasView ? this.envelope.wrap(response, this.held) : null;
        if (wrapped != null) {
            slot.reopen();
            slot.offer(wrapped, response);
        } else if (this.held != null && this.held.size() > 0) {
            slot.reopen();
            slot.offer(new HeldReply(response.getStatus(), this.held), response);
        } else if (slot.statusSet() != 0) {
            slot.claim();
        }
    }

    /** Returns whether a value is coming. After a reply, its status and headers are dropped with it. */
    boolean isExpected() {
        return this.expected;
    }

    /** Spring flushes a {@code ResponseEntity} without a body, which may yet get an envelope. */
    boolean holdsFlush() {
        return this.expected
                && this.envelope != null
                && this.envelope.isDue()
                && !this.guard.slot().isAnswered();
    }

    @Nullable
    ByteArrayOutputStream held() {
        return this.held;
    }

    void beforeOutput() {
        if (this.streams) {
            this.streams = false;
            this.beforeStream.run();
        }
    }

    private record HeldReply(int status, ByteArrayOutputStream body) implements Reply {

        @Override
        public void writeTo(HttpServletResponse response) throws IOException {
            response.setContentLength(this.body.size());
            this.body.writeTo(response.getOutputStream());
        }
    }
}
