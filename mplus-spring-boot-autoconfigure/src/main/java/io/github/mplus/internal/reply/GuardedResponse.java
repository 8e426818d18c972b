package io.github.mplus.internal.reply;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The response as a route sees it. Whatever would commit it counts as the reply if it is the first, and is dropped if
 * it is not. A returned body, an error and a redirect wait in the {@link ReplySlot}; a stream goes straight through.
 */
public final class GuardedResponse extends HttpServletResponseWrapper {

    private final ReplySlot slot;

    private final GuardedOutput output = new GuardedOutput(this);

    private boolean expectsValue;

    private boolean ended;

    private boolean hasStatus;

    private boolean warned;

    private @Nullable ByteArrayOutputStream held;

    private @Nullable Runnable beforeStream;

    private volatile @Nullable Runnable beforeOutput;

    public GuardedResponse(HttpServletResponse response, ReplySlot slot) {
        super(response);
        this.slot = slot;
    }

    /**
     * Notes that a handler which can return a value starts. After a reply, that value's headers are dropped too.
     *
     * @param beforeStream runs before the first byte of a returned stream, the last moment for a header
     * @param anyOutput whether all output that is not held counts as such a stream
     */
    public void expectValue(Runnable beforeStream, boolean anyOutput) {
        this.expectsValue = true;
        this.beforeStream = beforeStream;
        this.beforeOutput = anyOutput ? beforeStream : null;
    }

    /** Notes that an advice has made a body for a method that returns nothing. */
    public void expectSubstitute() {
        this.expectsValue = !this.ended;
    }

    /** Keeps the body that is about to be written, until {@link #handlerEnded(boolean)}. */
    public void holdBody() {
        this.beforeOutput = null;
        if (this.expectsValue && this.slot.isGuardedBy(this) && !this.slot.isAnswered() && passes()) {
            this.held = new ByteArrayOutputStream(256);
        }
    }

    /** Lets the body that is about to be written go straight through. */
    public void passBody() {
        this.beforeOutput = this.beforeStream;
    }

    /** Makes the reply out of what the handler has left, if it returned. */
    public void handlerEnded(boolean returned) {
        ByteArrayOutputStream body = this.held;
        this.held = null;
        this.expectsValue = false;
        this.ended = true;
        this.beforeOutput = null;
        if (returned && body != null && body.size() > 0 && !isCommitted()) {
            this.slot.take();
            this.slot.offer(new HeldReply(super.getStatus(), body), target());
        } else if (returned && this.hasStatus) {
            this.slot.claim();
        }
    }

    /** Returns whether output may go on, which makes it the reply. */
    public boolean passes() {
        if (!this.slot.isGuardedBy(this)) {
            return true;
        }
        if (!this.slot.claim()) {
            warnOnce();
            return false;
        }
        Runnable action = this.beforeOutput;
        if (action != null) {
            this.beforeOutput = null;
            action.run();
        }
        return true;
    }

    HttpServletResponse target() {
        return (HttpServletResponse) getResponse();
    }

    @Nullable
    ByteArrayOutputStream held() {
        return this.held;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return this.output.stream(isDecided());
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        return this.output.writer(isDecided());
    }

    @Override
    public void flushBuffer() throws IOException {
        if (this.held == null && !isDecided() && passes()) {
            super.flushBuffer();
        }
    }

    @Override
    public int getStatus() {
        Reply reply = this.slot.pending();
        return reply != null ? reply.status() : super.getStatus();
    }

    @Override
    public void setStatus(int status) {
        if (!isDecided()) {
            this.hasStatus = true;
            super.setStatus(status);
        } else if (this.expectsValue) {
            warnOnce();
        }
    }

    @Override
    public void sendError(int status) throws IOException {
        send(status, response -> response.sendError(status));
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        send(status, response -> response.sendError(status, message));
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        send(SC_FOUND, response -> response.sendRedirect(location));
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        send(status, response -> response.sendRedirect(location, status));
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        send(SC_FOUND, response -> response.sendRedirect(location, clearBuffer));
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        send(status, response -> response.sendRedirect(location, status, clearBuffer));
    }

    @Override
    public void setHeader(String name, String value) {
        if (takesHeader(name)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, String value) {
        if (takesHeader(name)) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setContentType(String type) {
        if (!isDecided()) {
            super.setContentType(type);
        }
    }

    @Override
    public void setCharacterEncoding(String charset) {
        if (!isDecided()) {
            super.setCharacterEncoding(charset);
        }
    }

    @Override
    public void setCharacterEncoding(Charset charset) {
        if (!isDecided()) {
            super.setCharacterEncoding(charset);
        }
    }

    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        if (!isDecided()) {
            super.setContentLengthLong(length);
        }
    }

    private void send(int status, Sending sending) throws IOException {
        if (!this.slot.isGuardedBy(this) || (this.slot.isAnswered() && !isDecided())) {
            sending.to(target());
        } else {
            this.slot.offer(new SentReply(status, sending), target());
        }
    }

    private boolean takesHeader(String name) {
        if (this.slot.isGuardedBy(this) && isCommitted()) {
            this.slot.warnOfLateHeader(String.valueOf(name));
        }
        return !(this.expectsValue && isDecided());
    }

    private boolean isDecided() {
        return this.slot.isDecided() && this.slot.isGuardedBy(this);
    }

    private void warnOnce() {
        if (!this.warned) {
            this.warned = true;
            this.slot.warnOfDroppedReply();
        }
    }

    private interface Sending {

        void to(HttpServletResponse response) throws IOException;
    }

    private record SentReply(int status, Sending sending) implements Reply {

        @Override
        public void writeTo(HttpServletResponse response) throws IOException {
            this.sending.to(response);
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
