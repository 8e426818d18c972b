package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;

/** What a handler returns, on its way through Spring's converters: it is held for the after hooks, or is a stream. */
public final class ReturnedBody {

    private final GuardedResponse guard;

    private final Runnable beforeStream;

    private boolean expected;

    private volatile boolean streams;

    private @Nullable ByteArrayOutputStream held;

    /**
     * Starts to watch a handler's output.
     *
     * @param expected whether the handler can return a value
     * @param streams whether all output that is not held counts as a returned stream
     * @param beforeStream runs before the first byte of a returned stream, the last moment for a header
     */
    public ReturnedBody(GuardedResponse guard, boolean expected, boolean streams, Runnable beforeStream) {
        this.guard = guard;
        this.expected = expected;
        this.streams = streams;
        this.beforeStream = beforeStream;
    }

    /** Takes a body that is about to be written. An advice may have made it for a method that returns nothing. */
    public void take(Object body) {
        Object first = body instanceof List<?> list && !list.isEmpty() ? list.get(0) : body;
        this.expected = true;
        this.streams = first instanceof Resource
                || first instanceof ResourceRegion
                || body instanceof BaseStream
                || body instanceof Iterator
                || body instanceof InputStream;
        ReplySlot slot = this.guard.slot();
        if (!this.streams && !slot.isAnswered() && (slot.isIncluded() || !this.guard.isCommitted()) && slot.claim()) {
            this.held = new ByteArrayOutputStream(256);
        }
    }

    /** Makes the reply out of what a handler that has returned has left. */
    public void makeReply() {
        ReplySlot slot = this.guard.slot();
        HttpServletResponse response = this.guard.target();
        if (this.held != null && this.held.size() > 0) {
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
