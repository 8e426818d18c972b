package io.github.mplus.internal.reply;

import io.github.mplus.StatusHandler;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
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

    public void json(InternalPlusPlus pp, @Nullable Object data, int status, EnvelopeMode envelopeMode) {
        if (!pp.slot().accepts()) {
            return;
        }
        boolean wraps = envelopeMode != EnvelopeMode.OFF
                && Envelopes.covers(status)
                && !pp.slot().isDelegated()
                && !this.envelopes.types().isEnvelope(data)
                && !Envelopes.isAttachment(pp.respHeader(HttpHeaders.CONTENT_DISPOSITION));
        Class<?> view = wraps || pp.slot().isRoutesOwn() ? this.views.forDirectReply(pp.request(), data) : null;
        if (wraps) {
            pp.send(this.envelopes.wrap(pp, status, envelopeMode, data, view));
        } else {
            byte[] body = this.json.writeReply(data != null ? data : Map.of(), view);
            pp.send(new BodyReply(status, MediaType.APPLICATION_JSON_VALUE, false, body));
        }
    }

    /** Returns what is to wrap the result of a handler that is about to be called, if anything. */
    public @Nullable EnvelopedResult follow(InternalPlusPlus pp, EnvelopeMode envelopeMode) {
        return envelopeMode.coversResults() ? new EnvelopedResult(this.envelopes, pp, envelopeMode, this.views) : null;
    }

    public void text(InternalPlusPlus pp, String text, int status) {
        pp.send(new BodyReply(status, TEXT, false, text.getBytes(StandardCharsets.UTF_8)));
    }

    public void redirect(InternalPlusPlus pp, String uri, int status) {
        pp.send(new RedirectReply(status, HeaderText.uri(uri)));
    }

    public void status(InternalPlusPlus pp, int status) {
        Reply empty = new BodyReply(status, TEXT, false, BodyReply.EMPTY);
        StatusHandler handler = this.handlers.forStatus(status);
        if (pp.slot().accepts()
                && (handler == null || !pp.slot().delegate("status " + status, () -> handler.handle(pp, status)))) {
            pp.send(empty);
        }
    }

    /** Finds the {@code @JsonView} under which a request's data is written. */
    public interface Views {

        /** For use without controllers. */
        Views NONE = new Views() {};

        /** Returns the view for a returned value, which an advice may have chosen. */
        default @Nullable Class<?> forResult(HttpServletRequest request, @Nullable Object result) {
            return null;
        }

        /** Returns the view for data that passes neither advice nor a converter. */
        default @Nullable Class<?> forDirectReply(HttpServletRequest request, @Nullable Object data) {
            return null;
        }
    }
}
