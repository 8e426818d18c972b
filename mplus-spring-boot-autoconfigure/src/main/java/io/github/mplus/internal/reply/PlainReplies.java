package io.github.mplus.internal.reply;

import io.github.mplus.StatusHandler;
import io.github.mplus.internal.json.JsonWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The replies that need no code: JSON, text, redirects and bare statuses. */
public final class PlainReplies {

    private static final String TEXT = "text/plain;charset=UTF-8";

    private final JsonWriter json;

    private final ReplyRegistry handlers;

    private final Function<HttpServletRequest, @Nullable Class<?>> views;

    /** Creates the replies; {@code views} gives the {@code @JsonView} of a request's handler. */
    public PlainReplies(
            JsonWriter json, ReplyRegistry handlers, Function<HttpServletRequest, @Nullable Class<?>> views) {
        this.views = views;
        this.json = json;
        this.handlers = handlers;
    }

    public void json(Recipient to, @Nullable Object data, int status) {
        if (to.slot().accepts()) {
            Class<?> view = to.slot().isRoutesOwn() ? this.views.apply(to.request()) : null;
            byte[] body = this.json.writeReply(data != null ? data : Map.of(), view);
            to.send(new BodyReply(status, MediaType.APPLICATION_JSON_VALUE, false, body));
        }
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
}
