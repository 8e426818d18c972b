package io.github.mplus.internal.reply;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * The response as a route sees it, which reports to the {@link ReplySlot}. Whatever would commit it is the reply if it
 * is the first, and is dropped if not. An error and a redirect are held; output goes straight through.
 */
public final class GuardedResponse extends HttpServletResponseWrapper {

    private final ReplySlot slot;

    private @Nullable GuardedOutput output;

    private volatile @Nullable ReturnedBody returned;

    private @Nullable DispatcherType lentTo;

    private int hiddenStatus;

    private boolean warned;

    public GuardedResponse(HttpServletResponse response, ReplySlot slot) {
        super(response);
        this.slot = slot;
    }

    /** Sets what takes the running handler's result, or none. */
    public void expect(@Nullable ReturnedBody returned) {
        this.returned = returned;
    }

    /** Returns what takes the running handler's result, unless the output is now another handler's. */
    public @Nullable ReturnedBody returned() {
        return isOwn() ? this.returned : null;
    }

    /** Notes the forward or include that this response serves from now on, or none, and returns the one before. */
    public @Nullable DispatcherType lendTo(@Nullable DispatcherType dispatch) {
        if (dispatch == DispatcherType.FORWARD) {
            showStatus();
        }
        DispatcherType previous = this.lentTo;
        this.lentTo = dispatch;
        return previous;
    }

    /**
     * Takes a status of 300 or more out of the container's response for the time of a step, so that it shows if the
     * step sets the same one there. This response still has it. Returns whether there was one.
     */
    public boolean hideStatus() {
        if (Responses.unwrap(this) instanceof HttpServletResponse bare
                && bare.getStatus() >= 300
                && !bare.isCommitted()) {
            this.hiddenStatus = bare.getStatus();
            bare.setStatus(SC_OK);
            return true;
        }
        return false;
    }

    /** Puts a hidden status back, unless the step has set another. */
    public void showStatus() {
        if (this.hiddenStatus != 0 && Responses.unwrap(this) instanceof HttpServletResponse bare) {
            if (bare.getStatus() == SC_OK) {
                bare.setStatus(this.hiddenStatus);
            }
            this.hiddenStatus = 0;
        }
    }

    /** Returns whether output may go on, which makes it the reply. */
    public boolean passes() {
        if (!isInCharge()) {
            return true;
        }
        if (!this.slot.claim()) {
            warnOnce();
            return false;
        }
        showStatus();
        ReturnedBody body = this.returned;
        if (body != null) {
            body.beforeOutput();
        }
        return true;
    }

    /** Closes the output, if the route has. Until now a failure could still have made it half of a body. */
    public void finishOutput() throws IOException {
        if (this.output != null) {
            this.output.finish();
        }
    }

    /**
     * Forgets that the route has closed the output, since it has failed. Asynchronous work has closed that of the
     * first dispatch, which the error still has to pass.
     */
    public void abandonOutput() {
        if (this.output != null) {
            this.output.reopen();
        }
        GuardedResponse earlier = WebUtils.getNativeResponse(getResponse(), GuardedResponse.class);
        if (earlier != null) {
            earlier.abandonOutput();
        }
    }

    ReplySlot slot() {
        return this.slot;
    }

    HttpServletResponse target() {
        return (HttpServletResponse) getResponse();
    }

    @Nullable
    ByteArrayOutputStream held() {
        ReturnedBody body = this.returned;
        return body != null && isInCharge() ? body.held() : null;
    }

    /** The container ends the response when a forward returns, so nothing of its target's can wait. */
    boolean isInCharge() {
        return this.slot.isGuardedBy(this) && this.lentTo != DispatcherType.FORWARD;
    }

    boolean isDecided() {
        return this.slot.isDecided() && isInCharge();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return output().stream(isDecided());
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        return output().writer(isDecided());
    }

    @Override
    public void flushBuffer() throws IOException {
        ReturnedBody body = returned();
        if (held() == null && (body == null || !body.holdsFlush()) && !isDecided() && passes()) {
            super.flushBuffer();
        }
    }

    /** What would have committed the container's response does so here, even while it waits. */
    @Override
    public boolean isCommitted() {
        return super.isCommitted()
                || (isInCharge()
                        && (this.slot.pending() instanceof SentReply
                                || (this.output != null && this.output.isClosed())));
    }

    @Override
    public int getStatus() {
        Reply reply = this.slot.pending();
        if (reply != null) {
            return reply.status();
        }
        int status = super.getStatus();
        return this.hiddenStatus != 0 && status == SC_OK ? this.hiddenStatus : status;
    }

    @Override
    public void setStatus(int status) {
        if (!isDecided()) {
            showStatus();
            if (isOwn()) {
                this.slot.statusSet(status);
            }
            super.setStatus(status);
        } else if (expectsValue()) {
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

    private synchronized GuardedOutput output() {
        if (this.output == null) {
            this.output = new GuardedOutput(this);
        }
        return this.output;
    }

    private void send(int status, Sending sending) throws IOException {
        if (!isOwn() || (this.slot.isAnswered() && !isDecided())) {
            sending.to(target());
        } else {
            this.slot.offer(new SentReply(status, sending), target());
        }
    }

    private boolean takesHeader(String name) {
        if (isOwn() && !this.slot.isIncluded() && super.isCommitted()) {
            this.slot.warnOfLateHeader(String.valueOf(name));
        }
        return !(expectsValue() && isDecided());
    }

    /** Returns whether the caller is the route itself. The container ignores the status and headers of an include. */
    private boolean isOwn() {
        return this.lentTo == null && this.slot.isGuardedBy(this);
    }

    private boolean expectsValue() {
        ReturnedBody body = this.returned;
        return body != null && body.isExpected();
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
}
