package io.github.mplus.internal.reply;

import io.github.mplus.StatusHandler;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The replies that need no code: JSON, text, redirects and bare statuses. */
public final class PlainReplies {

    private static final String TEXT = "text/plain;charset=UTF-8";

    private final JsonWriter json;

    private final ReplyRegistry handlers;

    private final Envelopes envelopes;

    private final Views views;

    public PlainReplies(JsonWriter json, ReplyRegistry handlers, Envelopes envelopes, Views views) {
        this.envelopes = envelopes;
        this.views = views;
        this.json = json;
        this.handlers = handlers;
    }

    public void json(Recipient to, @Nullable Object data, int status, Wrapping wrapping) {
        if (!to.slot().accepts()) {
            return;
        }
        boolean wraps = wrapping != Wrapping.OFF
                && Envelopes.covers(status)
                && !to.slot().isDelegated()
                && !this.envelopes.types().isEnvelope(data);
        Class<?> view = wraps || to.slot().isRoutesOwn() ? this.views.of(to.request(), true) : null;
        if (wraps) {
            to.send(this.envelopes.wrap(to, status, data, null, view));
        } else {
            byte[] body = this.json.writeReply(data != null ? data : Map.of(), view);
            to.send(new BodyReply(status, MediaType.APPLICATION_JSON_VALUE, false, body));
        }
    }

    /** Returns what is to wrap the result of a handler that is about to be called, if anything. */
    public @Nullable EnvelopedResult follow(Recipient to, Wrapping wrapping) {
        return wrapping.coversResults()
                ? new EnvelopedResult(this.envelopes, to, wrapping, () -> this.views.of(to.request(), false))
                : null;
    }

    public void text(Recipient to, String text, int status) {
        to.send(new BodyReply(status, TEXT, false, text.getBytes(StandardCharsets.UTF_8)));
    }

    public void redirect(Recipient to, String uri, int status) {
        to.send(new RedirectReply(status, HeaderText.uri(uri)));
    }

    public void status(Recipient to, int status) {
        Reply empty = new BodyReply(status, TEXT, false, BodyReply.EMPTY);
        StatusHandler handler = this.handlers.forStatus(status);
        if (to.slot().accepts()
                && (handler == null || !to.slot().delegate("status " + status, () -> handler.handle(to, status)))) {
            to.send(empty);
        }
    }

    /** Finds the {@code @JsonView} of a request's handler. */
    @FunctionalInterface
    public interface Views {

        /** Returns the view, if any, for data that has or has not been past the application's advice. */
        @Nullable
        Class<?> of(HttpServletRequest request, boolean skipsAdvice);
    }
}
