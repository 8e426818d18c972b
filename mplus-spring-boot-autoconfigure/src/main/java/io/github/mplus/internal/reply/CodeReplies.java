package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.BindFailureHandler;
import io.github.mplus.Code;
import io.github.mplus.CodeDetails;
import io.github.mplus.CodeException;
import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.MessageCallback;
import io.github.mplus.PlusPlus;
import io.github.mplus.Violation;
import io.github.mplus.internal.body.NoRoomException;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeTexts;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.support.HeaderText;
import io.github.mplus.internal.text.ApplicationTexts;
import io.github.mplus.internal.text.FailureFactory;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.log.LogMessage;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The replies that go through the {@link ErrorFormat}: codes, bind failures and errors. They are logged here. */
public final class CodeReplies {

    private static final Log logger = LogFactory.getLog(CodeReplies.class);

    private static final CodeDetails NO_DETAILS = new CodeDetails(null, null, List.of(), List.of());

    private final CodeBook book;

    private final CodeTexts texts;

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
        this.book = book;
        this.texts = texts;
        this.format = format;
        this.handlers = handlers;
        this.settings = settings;
        this.listeners = List.copyOf(listeners);
    }

    public ApplicationTexts texts() {
        return this.texts.source();
    }

    /** Fails for a code that the configuration refers to, but nobody has registered. */
    public void checkCodes() {
        this.handlers.check(this.book.messages());
        this.settings
                .failureCodes()
                .forEach((kind, code) -> Assert.state(
                        this.book.find(code) != null,
                        () -> "mplus.bind.codes."
                                + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + " names the code " + code
                                + ", which is not registered. Add mplus.messages." + code + ".text"));
    }

    /** Answers with a registered code. */
    public void code(InternalPlusPlus pp, int code, @Nullable Object data, @Nullable Throwable cause) {
        answer(pp, code, NO_DETAILS, data, cause, false);
    }

    /** Answers a mapped exception with its code, and with a text in place of the code's if there is one. */
    public void mapped(InternalPlusPlus pp, int code, @Nullable String text, Throwable cause) {
        answer(pp, code, new CodeDetails(null, text, List.of(), List.of()), null, cause, false);
    }

    /** Answers with a code that needs no registration. */
    public void code(InternalPlusPlus pp, Code code, @Nullable Object data, @Nullable Throwable cause) {
        answer(pp, code.code(), new CodeDetails(code, null, List.of(), List.of()), data, cause, false);
    }

    /** Answers with the code of an exception, which {@code thrown} is or wraps. */
    public void code(InternalPlusPlus pp, CodeException coded, Throwable thrown) {
        if (coded instanceof NoRoomException) {
            pp.respHeader(HttpHeaders.RETRY_AFTER, NoRoomException.RETRY_AFTER_SECONDS);
        }
        CodeDetails details = coded.codeDetails();
        if (details.code() == null && coded instanceof Code own) {
            details = new CodeDetails(own, details.text(), details.args(), details.errors());
        }
        answer(pp, coded.code(), details, coded.data(), thrown, false);
    }

    /** Answers an exception that nobody has foreseen. It is logged, whatever status its code has. */
    public void unexpected(InternalPlusPlus pp, @Nullable Integer code, @Nullable String text, Throwable cause) {
        if (code != null) {
            answer(pp, code, new CodeDetails(null, text, List.of(), List.of()), null, cause, true);
        } else {
            log(pp, "answered with status 500", cause);
            send(pp, ofStatus(500, pp.locale()), null, cause);
        }
    }

    /** Answers a request that could not be bound. */
    public void failure(InternalPlusPlus pp, BindFailure failure) {
        this.listeners.forEach(listener -> listener.failedToBind(failure.kind()));
        BindFailureHandler handler = this.handlers.forFailure(failure.kind());
        if (handler == null || !pp.slot().delegate(failure.kind(), () -> handler.handle(pp, failure))) {
            Definition code = codeFor(failure.kind());
            CodeReply reply = ofFailure(failure, pp);
            log(pp, reply, "code", failure);
            send(pp, reply, code != null ? this.handlers.forCode(code) : null, failure);
        }
    }

    /**
     * Answers with an error that has its status for a code.
     *
     * @param text what the client may be told; by default, the status's own text
     * @param cause the exception, if any. It is logged if the status is a 5xx
     */
    public void error(
            InternalPlusPlus pp, int status, @Nullable String text, @Nullable Object data, @Nullable Throwable cause) {
        String message = text != null ? text : ofStatus(status, pp.locale()).message();
        CodeReply reply = new CodeReply(status, status, message, data, List.of());
        // Whoever has sent a bare 5xx has logged its cause.
        if (cause != null || this.settings.levels().containsKey(status)) {
            log(pp, reply, "status", cause);
        }
        send(pp, reply, null, cause);
    }

    /** Returns what a number tells the client, if it is registered. */
    public @Nullable CodeReply ofCode(int number, Locale locale) {
        Definition code = this.book.find(number);
        return code != null ? new CodeReply(code.status(), number, this.texts.of(code, locale), null, List.of()) : null;
    }

    /** Returns what an error without a code tells the client. */
    public CodeReply ofStatus(int status, Locale locale) {
        CodeReply registered = ofCode(status, locale);
        return registered != null && registered.status() == status
                ? registered
                : new CodeReply(status, status, this.texts.ofStatus(status, locale), null, List.of());
    }

    /** Returns what a bind failure tells the client. Without field errors, only its own text can name the cause. */
    public CodeReply ofFailure(BindFailure failure, FailureFactory failures) {
        Definition code = codeFor(failure.kind());
        String first = this.settings.firstError() && !failure.errors().isEmpty()
                ? failure.errors().get(0).message()
                : null;
        if (code == null) {
            return new CodeReply(
                    failure.status(),
                    failure.status(),
                    first != null ? first : failure.getMessage(),
                    null,
                    failure.errors());
        }
        List<Violation> errors = failure.errors().isEmpty()
                ? List.of(new Violation("", "Request", failure.getMessage()))
                : failure.errors();
        return new CodeReply(
                code.status(),
                code.code(),
                first != null ? first : this.texts.of(code, failures.locale()),
                null,
                errors);
    }

    /** Returns whether the application has a callback that may answer a code in its own way. */
    public boolean hasCallback(int number) {
        Definition code = this.book.find(number);
        return code != null && this.handlers.forCode(code) != null;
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
            int number,
            CodeDetails details,
            @Nullable Object data,
            @Nullable Throwable cause,
            boolean unexpected) {
        if (!pp.slot().accepts()) {
            return;
        }
        Definition code = define(number, details);
        if (code == null || !code.hasValidStatus()) {
            String mistake = code == null
                    ? " is not registered. Add mplus.messages." + number + ".text"
                    : " has no status from 200 to 599. State one, or set mplus.errors.default-status";
            log(pp, "the code " + number + mistake, cause);
            send(pp, ofStatus(500, pp.locale()), null, cause);
            return;
        }
        String own = details.text() != null ? details.text() : ownText(details.code());
        String text = own != null ? own : this.texts.of(code, pp.locale(), data, details.args());
        CodeReply reply = new CodeReply(code.status(), number, text, data, details.errors());
        if (unexpected) {
            log(pp, "answered with code " + number, cause);
        } else {
            log(pp, reply, "code", cause);
        }
        send(pp, reply, this.handlers.forCode(code), cause);
    }

    /** The text that is registered for an HTTP status is for errors without one, and not for an exception that has its own. */
    private static @Nullable String ownText(@Nullable Code code) {
        return code instanceof Throwable && code.code() >= 200 && code.code() <= 599 && StringUtils.hasText(code.text())
                ? code.text()
                : null;
    }

    /** Logs a reply at its code's level. Only an error's line has a stack trace. */
    private void log(PlusPlus pp, CodeReply reply, String kind, @Nullable Throwable cause) {
        LogLevel level = this.settings.level(reply);
        if (level != LogLevel.OFF) {
            level.log(
                    logger,
                    LogMessage.of(() -> describe(pp) + ": answered with " + kind + " " + reply.code()),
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

    /** A number needs no registration where it brings a text, or is an HTTP status that brings errors. */
    private @Nullable Definition define(int number, CodeDetails details) {
        if (details.code() != null) {
            return this.book.complete(Definition.of(details.code()));
        }
        Definition registered = this.book.find(number);
        boolean speaksForItself =
                details.text() != null || (!details.errors().isEmpty() && StatusRule.carriesText(number));
        return registered == null && speaksForItself ? this.book.complete(Definition.of(number)) : registered;
    }

    private @Nullable Definition codeFor(BindFailure.Kind kind) {
        Integer code = this.settings.failureCodes().get(kind);
        return code != null ? this.book.find(code) : null;
    }

    private void send(
            InternalPlusPlus pp, CodeReply reply, @Nullable MessageCallback callback, @Nullable Throwable cause) {
        pp.allowOrigin();
        boolean[] counts = {callback == null};
        boolean replied = callback != null
                && pp.slot().delegate(reply.code(), () -> {
                    counts[0] = true;
                    callback.handle(pp, reply);
                });
        for (int i = 0; counts[0] && i < this.listeners.size(); i++) {
            this.listeners
                    .get(i)
                    .replied(
                            reply.code(),
                            reply.status(),
                            reply.code() == reply.status() || this.book.isRegistered(reply.code()));
        }
        if (!replied) {
            pp.send(write(pp, reply, cause));
        }
    }

    private Reply write(InternalPlusPlus pp, CodeReply reply, @Nullable Throwable cause) {
        try {
            return this.format.write(reply, pp, cause);
        } catch (RuntimeException ex) {
            log(pp, "the reply for code " + reply.code() + " cannot be written", ex);
        }
        try {
            return this.format.write(ofStatus(500, pp.locale()), pp, cause);
        } catch (RuntimeException ex) {
            return this.format.lastResort(pp);
        }
    }
}
