package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.BindFailureHandler;
import io.github.mplus.Code;
import io.github.mplus.CodeDetails;
import io.github.mplus.CodeException;
import io.github.mplus.ErrorFormat;
import io.github.mplus.MessageCallback;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.body.NoRoomException;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.code.CodeTexts;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.support.HeaderText;
import io.github.mplus.internal.text.ApplicationTexts;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.log.LogMessage;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The replies that go through the {@link ErrorFormat}: codes, bind failures and errors. They are logged here. */
public final class CodeReplies {

    private static final Log logger = LogFactory.getLog(CodeReplies.class);

    private final CodeCatalog catalog;

    private final ReplyFormat format;

    private final ReplyRegistry handlers;

    private final ReplySettings settings;

    private final List<ReplyListener> listeners;

    public CodeReplies(
            CodeBook book,
            CodeTexts texts,
            ReplyFormat format,
            ReplyRegistry handlers,
            ReplySettings settings,
            List<ReplyListener> listeners) {
        this.catalog = new CodeCatalog(book, texts, settings);
        this.format = format;
        this.handlers = handlers;
        this.settings = settings;
        this.listeners = List.copyOf(listeners);
    }

    public CodeCatalog catalog() {
        return this.catalog;
    }

    public ApplicationTexts texts() {
        return this.catalog.texts().source();
    }

    /** Fails for a code that the configuration refers to, but nobody has registered. */
    public void checkCodes() {
        this.handlers.check(this.catalog.book().messages());
        this.settings.check(this.catalog.book());
    }

    /** Answers with a registered code. */
    public void code(InternalPlusPlus pp, int code, @Nullable Object data, @Nullable Throwable cause) {
        answer(pp, String.valueOf(code), details(null, null), data, cause, false);
    }

    /** Answers a mapped exception with its code, and with a text in place of the code's if there is one. */
    public void mapped(InternalPlusPlus pp, String id, @Nullable String text, Throwable cause) {
        answer(pp, id, details(null, text), null, cause, false);
    }

    /** Answers with a code that needs no registration. */
    public void code(InternalPlusPlus pp, Code code, @Nullable Object data, @Nullable Throwable cause) {
        answer(pp, CodeIds.of(code), details(code, null), data, cause, false);
    }

    /** Answers with the code of an exception, which {@code thrown} is or wraps. */
    public void code(InternalPlusPlus pp, CodeException coded, Throwable thrown) {
        if (coded instanceof NoRoomException) {
            pp.respHeader(HttpHeaders.RETRY_AFTER, NoRoomException.RETRY_AFTER_SECONDS);
            if (this.settings.statusCodes().containsKey(coded.code())) {
                error(pp, coded.code(), coded.codeDetails().text(), null, thrown);
                return;
            }
        }
        CodeDetails details = coded.codeDetails();
        if (details.code() == null && coded instanceof Code own) {
            details = new CodeDetails(own, details.text(), details.args(), details.errors());
        }
        answer(pp, coded.codeId(), details, coded.data(), thrown, false);
    }

    /** Passes on another service's code. What this application has registered for the same id is about something else. */
    public void relay(InternalPlusPlus pp, CodedReply reply, Throwable cause) {
        log(pp, reply, "relayed code", cause);
        send(pp, reply, null, cause);
    }

    /** Answers another service's failure, of which only the log is told. */
    public void badGateway(InternalPlusPlus pp, String failure, Throwable cause) {
        log(pp, "answered with status 502. " + failure, cause);
        sendUncoded(pp, this.catalog.ofStatus(502, pp.locale()), cause);
    }

    /** Answers an exception that nobody has foreseen. It is logged, whatever status its code has. */
    public void unexpected(InternalPlusPlus pp, @Nullable String id, @Nullable String text, Throwable cause) {
        if (id != null) {
            answer(pp, id, details(null, text), null, cause, true);
        } else {
            log(pp, "answered with status 500", cause);
            sendUncoded(pp, this.catalog.ofStatus(500, pp.locale()), cause);
        }
    }

    /** Answers a request that could not be bound. */
    public void failure(InternalPlusPlus pp, BindFailure failure) {
        this.listeners.forEach(listener -> listener.failedToBind(failure.kind()));
        BindFailureHandler handler = this.handlers.forFailure(failure.kind());
        if (handler == null || !pp.slot().delegate(failure.kind(), () -> handler.handle(pp, failure))) {
            CodedReply reply = this.catalog.ofFailure(failure, pp);
            log(pp, reply, "code", failure);
            if (this.settings.failureCodes().containsKey(failure.kind())) {
                send(pp, reply, callbackOf(reply.id()), failure);
            } else {
                sendUncoded(pp, reply, failure);
            }
        }
    }

    /**
     * Answers with an error that has nothing but its status.
     *
     * @param text what the client may be told; by default, the status's own text
     * @param cause the exception, if any. It is logged if the status is a 5xx
     */
    public void error(
            InternalPlusPlus pp, int status, @Nullable String text, @Nullable Object data, @Nullable Throwable cause) {
        CodedReply bare = this.catalog.ofStatus(status, pp.locale());
        CodedReply reply = new CodedReply(bare.id(), status, text != null ? text : bare.message(), data, List.of());
        // Whoever has sent a bare 5xx has logged its cause.
        if (cause != null || this.settings.level(reply.id()) != null) {
            log(pp, reply, this.settings.statusCodes().containsKey(status) ? "code" : "status", cause);
        }
        sendUncoded(pp, reply, cause);
    }

    /** Returns whether the application has a callback that may answer a code in its own way. */
    public boolean hasCallback(String id) {
        return callbackOf(id) != null;
    }

    /** Returns whether the application has a handler that may answer a kind of failure in its own way. */
    public boolean hasHandler(BindFailure.Kind kind) {
        return this.handlers.forFailure(kind) != null;
    }

    /** Logs a server error with the request's id. */
    public void log(PlusPlus pp, String outcome, @Nullable Throwable cause) {
        logger.error(describe(pp) + ": " + outcome, cause);
        observe(pp, cause);
    }

    /** Names a request for the log. The query is left out, since it may hold secrets. */
    public static String describe(PlusPlus pp) {
        return "Request " + pp.requestId() + " ("
                + HeaderText.value(pp.method() + " " + pp.request().getRequestURI()) + ")";
    }

    private void answer(
            InternalPlusPlus pp,
            String id,
            CodeDetails details,
            @Nullable Object data,
            @Nullable Throwable cause,
            boolean unexpected) {
        if (!pp.slot().accepts()) {
            return;
        }
        Definition code = CodeIds.isValid(id) ? this.catalog.define(id, details) : null;
        if (code == null || !code.hasValidStatus()) {
            log(pp, "the code " + HeaderText.value(String.valueOf(id)) + mistake(id, code), cause);
            sendUncoded(pp, this.catalog.ofStatus(500, pp.locale()), cause);
            return;
        }
        CodedReply reply =
                new CodedReply(id, code.status(), this.catalog.textOf(code, details, data, pp), data, details.errors());
        if (unexpected) {
            log(pp, "answered with code " + id, cause);
        } else {
            log(pp, reply, "code", cause);
        }
        send(pp, reply, this.handlers.forCode(code), cause);
    }

    private static String mistake(String id, @Nullable Definition code) {
        if (code != null) {
            return " has no status from 200 to 599. State one, or set mplus.errors.default-status";
        }
        return CodeIds.isValid(id)
                ? " is not registered. Add mplus.messages." + id + ".text"
                : " is no id. Use 1 to 64 letters, digits, _ and -";
    }

    private static CodeDetails details(@Nullable Code code, @Nullable String text) {
        return new CodeDetails(code, text, List.of(), List.of());
    }

    /** Logs a reply at its code's level, which by default is off below 500. Only an error's line has a stack trace. */
    private void log(PlusPlus pp, CodedReply reply, String kind, @Nullable Throwable cause) {
        LogLevel level = Objects.requireNonNullElse(
                this.settings.level(reply.id()), reply.status() >= 500 ? LogLevel.ERROR : LogLevel.OFF);
        if (level != LogLevel.OFF) {
            level.log(
                    logger,
                    LogMessage.of(() -> describe(pp) + ": answered with " + kind + " " + reply.id()),
                    level.compareTo(LogLevel.ERROR) >= 0 ? cause : null);
        }
        if (reply.status() >= 500) {
            observe(pp, cause);
        }
    }

    private static void observe(PlusPlus pp, @Nullable Throwable cause) {
        if (cause != null) {
            ServerHttpObservationFilter.findObservationContext(pp.request())
                    .ifPresent(context -> context.setError(cause));
        }
    }

    private @Nullable MessageCallback callbackOf(String id) {
        Definition code = this.catalog.book().find(id);
        return code != null ? this.handlers.forCode(code) : null;
    }

    /** An error that has only its status for a code has no callback. One that has been given a code for that status may. */
    private void sendUncoded(InternalPlusPlus pp, CodedReply reply, @Nullable Throwable cause) {
        send(pp, reply, this.settings.statusCodes().containsKey(reply.status()) ? callbackOf(reply.id()) : null, cause);
    }

    private void send(
            InternalPlusPlus pp, CodedReply reply, @Nullable MessageCallback callback, @Nullable Throwable cause) {
        pp.allowOrigin();
        boolean[] counts = {callback == null};
        boolean replied = callback != null
                && pp.slot().delegate(reply.id(), () -> {
                    counts[0] = true;
                    callback.handle(pp, reply.reply());
                });
        if (counts[0] && !this.listeners.isEmpty()) {
            boolean known = reply.id().equals(String.valueOf(reply.status()))
                    || this.catalog.book().isRegistered(reply.id());
            this.listeners.forEach(listener -> listener.replied(reply.id(), reply.status(), known));
        }
        if (!replied) {
            pp.send(write(pp, reply, cause));
        }
    }

    private Reply write(InternalPlusPlus pp, CodedReply reply, @Nullable Throwable cause) {
        try {
            return this.format.write(reply, pp, cause);
        } catch (RuntimeException ex) {
            log(pp, "the reply for code " + reply.id() + " cannot be written", ex);
        }
        try {
            return this.format.write(this.catalog.ofStatus(500, pp.locale()), pp, cause);
        } catch (RuntimeException ex) {
            return this.format.lastResort(pp);
        }
    }
}
