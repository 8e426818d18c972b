package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;

/** What a handler returns, on its way through Spring's converters: it is held for the after hooks, or is a stream. */
public final class ReturnedBody {

    private final GuardedResponse guard;

    private final HttpServletRequest request;

    private final Runnable beforeStream;

    private final @Nullable EnvelopedResult envelope;

    private final boolean hasLastAdvice;

    private boolean expected;

    private volatile boolean streams;

    private @Nullable ByteArrayOutputStream held;

    /**
     * Starts to watch a handler's output.
     *
     * @param handler its output counts as a returned stream, unless it is a controller's method or that output is held
     * @param beforeStream runs before the first byte of a returned stream, the last moment for a header
     * @param envelope what wraps the result, if the route has an envelope
     * @param hasLastAdvice whether the handler's adapter has mplus's advice after all other
     */
    public ReturnedBody(
            GuardedResponse guard,
            HttpServletRequest request,
            Object handler,
            Runnable beforeStream,
            @Nullable EnvelopedResult envelope,
            boolean hasLastAdvice) {
        this.guard = guard;
        this.request = request;
        this.envelope = envelope;
        this.expected =
                !(handler instanceof HandlerMethod method) || method.getMethod().getReturnType() != void.class;
        this.streams = !(handler instanceof HandlerMethod);
        this.beforeStream = beforeStream;
        this.hasLastAdvice = hasLastAdvice;
    }

    public @Nullable EnvelopedResult envelope() {
        return this.envelope;
    }

    public boolean hasLastAdvice() {
        return this.hasLastAdvice;
    }

    /** Takes a body that is about to be written. An advice may have made it for a method that returns nothing. */
    public void take(Object body) {
        this.expected = true;
        this.streams = ResultTypes.isStream(ResultTypes.bare(body));
        ReplySlot slot = this.guard.slot();
        if (!this.streams && !slot.isAnswered() && (slot.isIncluded() || !this.guard.isCommitted()) && slot.claim()) {
            this.held = new ByteArrayOutputStream(256);
        }
    }

    /** Takes the body that all advice has left, and returns whether the converter that Spring has chosen is to write it. */
    public boolean take(Object body, MediaType type, HttpHeaders headers, Class<?> converter) {
        take(body);
        if (this.envelope == null) {
            return true;
        }
        this.envelope.see(body);
        return this.held == null || this.envelope.take(body, type, headers, converter);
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
            slot.offer(HeadReply.around(new HeldReply(response.getStatus(), this.held), this.request), response);
        } else if (slot.statusSet() != 0) {
            slot.claim();
        }
    }

    /** Returns whether a value is coming. After a reply, its status and headers are dropped with it. */
    public boolean isExpected() {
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
            boolean measured = Framing.takesLength(response);
            if (measured) {
                response.setContentLength(this.body.size());
            }
            this.body.writeTo(response.getOutputStream());
            if (!measured) {
                Framing.endWithoutLength(response);
            }
        }
    }
}
