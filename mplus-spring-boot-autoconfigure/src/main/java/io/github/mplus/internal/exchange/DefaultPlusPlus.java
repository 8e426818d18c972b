package io.github.mplus.internal.exchange;

import io.github.mplus.Code;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.reply.Reply;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.util.CollectionUtils;

/** The half of {@link PlusPlus} that answers: replies, the response's headers, and the chain. */
final class DefaultPlusPlus extends RequestView {

    private final HttpServletResponse response;

    private final ReplySlot slot;

    DefaultPlusPlus(
            Exchange exchange,
            @Nullable Visit visit,
            HttpServletRequest request,
            HttpServletResponse response,
            ReplySlot slot) {
        super(exchange, visit, request);
        this.response = response;
        this.slot = slot;
    }

    @Override
    public ReplySlot slot() {
        return this.slot;
    }

    @Override
    public void json(@Nullable Object data, int status) {
        visit().offerResult(data);
        exchange()
                .shared()
                .replies()
                .json(this, data, status, isRoutes() ? visit().plan().envelopeMode() : EnvelopeMode.OFF);
    }

    @Override
    public PlusPlus successText(String text) {
        exchange().successText(Objects.requireNonNull(text, "text"));
        return this;
    }

    @Override
    public @Nullable String successText() {
        return exchange().successText();
    }

    @Override
    public void allowOrigin() {
        if (!this.slot.isIncluded()) {
            exchange().shared().routes().allowOrigin(request(), this.response);
        }
    }

    @Override
    public void plain(String text, int status) {
        exchange().shared().replies().text(this, text, status);
    }

    @Override
    public void redirect(String uri, int status) {
        exchange().shared().replies().redirect(this, uri, status);
    }

    @Override
    public void callbackByCode(int code, @Nullable Object data) {
        exchange().shared().codes().code(this, code, data, null);
    }

    @Override
    public void callbackByCode(Code code, @Nullable Object data) {
        exchange().shared().codes().code(this, code, data, null);
    }

    @Override
    public void status(int status) {
        exchange().shared().replies().status(this, status);
    }

    @Override
    public int status() {
        Reply reply = this.slot.pending();
        return reply != null ? reply.status() : this.slot.sentStatus(this.response);
    }

    @Override
    public PlusPlus respHeader(String name, String value) {
        this.slot.header(this.response, HeaderText.name(name), HeaderText.value(name, value), false);
        return this;
    }

    @Override
    public @Nullable String respHeader(String name) {
        return CollectionUtils.firstElement(respHeaders(name));
    }

    @Override
    public PlusPlus addRespHeader(String name, String value) {
        this.slot.header(this.response, HeaderText.name(name), HeaderText.value(name, value), true);
        return this;
    }

    @Override
    public List<String> respHeaders(String name) {
        // Tomcat keeps this one apart from the others.
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                ? Stream.ofNullable(this.response.getContentType()).toList()
                : List.copyOf(this.response.getHeaders(name));
    }

    @Override
    public PlusPlus respCookie(String name, String value) {
        return respCookie(ResponseCookie.from(name, HeaderText.cookie(value))
                .path("/")
                .httpOnly(true)
                .sameSite("Lax")
                .secure(request().isSecure())
                .build());
    }

    @Override
    public PlusPlus respCookie(ResponseCookie cookie) {
        return addRespHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    @Override
    public HttpServletResponse response() {
        return this.response;
    }

    @Override
    public void abort() {
        visit().abort();
    }

    @Override
    public boolean isAborted() {
        return visit().isAborted();
    }

    @Override
    public @Nullable Object result() {
        return visit().result();
    }

    @Override
    public @Nullable Throwable failure() {
        Visit visit = visit();
        return visit.failure() != null || visit.isRunning()
                ? visit.failure()
                : exchange().visits().failure();
    }

    @Override
    public PlusPlus onComplete(Hook hook) {
        exchange().completion().add(hook);
        return this;
    }
}
