package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.BindFailureHandler;
import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Message;
import io.github.mplus.MessageCallback;
import io.github.mplus.Messages;
import io.github.mplus.PlusPlus;
import io.github.mplus.Violation;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.message.MessageTexts;
import io.github.mplus.internal.message.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The replies that go through the {@link ErrorFormat}: codes, bind failures and errors. Each 5xx is logged here. */
public final class CodeReplies {

    private static final Log logger = LogFactory.getLog(CodeReplies.class);

    private static final byte[] LAST_RESORT =
            "{\"code\":500,\"message\":\"Internal Server Error\"}".getBytes(StandardCharsets.UTF_8);

    private final JsonWriter json;

    private final Messages messages;

    private final MessageTexts texts;

    private final ErrorFormat format;

    private final ReplyRegistry handlers;

    private final Map<BindFailure.Kind, Integer> failureCodes;

    private final List<ReplyListener> listeners;

    public CodeReplies(
            JsonWriter json,
            Messages messages,
            MessageTexts texts,
            ErrorFormat format,
            ReplyRegistry handlers,
            Map<BindFailure.Kind, Integer> failureCodes,
            List<ReplyListener> listeners) {
        this.json = json;
        this.messages = messages;
        this.texts = texts;
        this.format = format;
        this.handlers = handlers;
        this.failureCodes = Map.copyOf(failureCodes);
        this.listeners = List.copyOf(listeners);
    }

    /** Fails for a code that the configuration refers to, but nobody has registered. */
    public void checkCodes() {
        this.handlers.check(this.messages);
        this.failureCodes.forEach((kind, code) -> Assert.state(
                this.messages.find(code).isPresent(),
                () -> "mplus.bind.codes." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + " names the code "
                        + code + ", which is not registered. Add mplus.messages." + code + ".text"));
    }

    /** Answers with a registered code. */
    public void code(Recipient to, int code, @Nullable Object data, @Nullable Throwable cause) {
        answer(to, code, data, cause, false);
    }

    /** Answers an exception that nobody has foreseen. It is logged, whatever status its code has. */
    public void unexpected(Recipient to, @Nullable Integer code, Throwable cause) {
        if (code != null) {
            answer(to, code, null, cause, true);
        } else {
            error(to, 500, null, null, cause);
        }
    }

    /** Answers a request that could not be bound. */
    public void failure(Recipient to, BindFailure failure) {
        this.listeners.forEach(listener -> listener.failedToBind(failure.kind()));
        BindFailureHandler handler = this.handlers.forFailure(failure.kind());
        if (handler == null || !to.slot().delegate(failure.kind(), () -> handler.handle(to, failure))) {
            Message message = messageFor(failure.kind());
            send(to, ofFailure(failure, to), message != null ? this.handlers.forMessage(message) : null);
        }
    }

    /**
     * Answers with an error that has its status for a code.
     *
     * @param text what the client may be told; by default, the status's own text
     * @param cause what to log, if the status is a 5xx and nobody else has
     */
    public void error(
            Recipient to, int status, @Nullable String text, @Nullable Object data, @Nullable Throwable cause) {
        if (status >= 500 && cause != null) {
            log(to, "answered with status " + status, cause);
        }
        String message = text != null ? text : ofStatus(status, to.locale()).message();
        send(to, new CodeReply(status, status, message, data, List.of()));
    }

    /** Returns what a code tells the client. */
    public CodeReply ofMessage(Message message, Locale locale, @Nullable Object data) {
        return new CodeReply(message.status(), message.code(), this.texts.of(message, locale, data), data, List.of());
    }

    /** Returns what a bind failure tells the client. Without field errors, only its own text can name the cause. */
    public CodeReply ofFailure(BindFailure failure, Wording wording) {
        Message message = messageFor(failure.kind());
        if (message == null) {
            return new CodeReply(failure.status(), failure.status(), failure.getMessage(), null, failure.errors());
        }
        List<Violation> errors = failure.errors().isEmpty()
                ? List.of(new Violation("", "Request", failure.getMessage()))
                : failure.errors();
        return new CodeReply(
                message.status(), message.code(), this.texts.of(message, wording.locale(), null), null, errors);
    }

    /** Returns whether the application has a callback that may answer a code in its own way. */
    public boolean hasCallback(int code) {
        return this.messages.find(code).map(this.handlers::forMessage).isPresent();
    }

    /** Returns whether the application has a handler that may answer a kind of failure in its own way. */
    public boolean hasHandler(BindFailure.Kind kind) {
        return this.handlers.forFailure(kind) != null;
    }

    /** Logs a server error with the request's id. */
    public void log(PlusPlus pp, String outcome, @Nullable Throwable cause) {
        HttpServletRequest request = pp.request();
        logger.error(describe(pp) + ": " + outcome, cause);
        if (cause != null) {
            ServerHttpObservationFilter.findObservationContext(request).ifPresent(context -> context.setError(cause));
        }
    }

    /** Names a request for the log. The query is left out, since it may hold secrets. */
    public static String describe(PlusPlus pp) {
        return "Request " + pp.requestId() + " ("
                + HeaderText.value(pp.method() + " " + pp.request().getRequestURI()) + ")";
    }

    private void answer(Recipient to, int code, @Nullable Object data, @Nullable Throwable cause, boolean unexpected) {
        if (!to.slot().accepts()) {
            return;
        }
        Message message = this.messages.find(code).orElse(null);
        if (message == null) {
            log(to, "the code " + code + " is not registered. Add mplus.messages." + code + ".text", cause);
            send(to, ofStatus(500, to.locale()));
            return;
        }
        CodeReply reply = ofMessage(message, to.locale(), data);
        if (unexpected || reply.status() >= 500) {
            log(to, "answered with code " + code, cause);
        }
        send(to, reply, this.handlers.forMessage(message));
    }

    private CodeReply ofStatus(int status, Locale locale) {
        return this.messages
                .find(status)
                .filter(message -> message.status() == status)
                .map(message -> ofMessage(message, locale, null))
                .orElseGet(() -> new CodeReply(status, status, this.texts.ofStatus(status, locale), null, List.of()));
    }

    private @Nullable Message messageFor(BindFailure.Kind kind) {
        Integer code = this.failureCodes.get(kind);
        return code != null ? this.messages.find(code).orElse(null) : null;
    }

    private void send(Recipient to, CodeReply reply, @Nullable MessageCallback callback) {
        if (callback == null) {
            send(to, reply);
            return;
        }
        boolean[] calledBack = {false};
        boolean replied = to.slot().delegate(reply.code(), () -> {
            calledBack[0] = true;
            callback.handle(to, reply);
        });
        if (calledBack[0]) {
            count(reply);
        }
        if (!replied) {
            to.send(write(to, reply));
        }
    }

    private void send(Recipient to, CodeReply reply) {
        count(reply);
        to.send(write(to, reply));
    }

    private void count(CodeReply reply) {
        for (ReplyListener listener : this.listeners) {
            listener.replied(reply.code(), reply.status());
        }
    }

    private Reply write(Recipient to, CodeReply reply) {
        try {
            return format(reply, to.request());
        } catch (RuntimeException ex) {
            log(to, "the reply for code " + reply.code() + " cannot be written", ex);
        }
        try {
            return format(ofStatus(500, to.locale()), to.request());
        } catch (RuntimeException ex) {
            return new BodyReply(500, MediaType.APPLICATION_JSON_VALUE, true, LAST_RESORT);
        }
    }

    private Reply format(CodeReply reply, HttpServletRequest request) {
        byte[] body = this.json.write(this.format.body(reply, request));
        return new BodyReply(
                reply.status(), this.format.contentType(reply, request).toString(), true, body);
    }
}
