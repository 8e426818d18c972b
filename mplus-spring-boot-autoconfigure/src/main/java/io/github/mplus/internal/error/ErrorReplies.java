package io.github.mplus.internal.error;

import io.github.mplus.BindFailure;
import io.github.mplus.Code;
import io.github.mplus.CodeException;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.ExceptionCodes;
import io.github.mplus.internal.compat.ForeignExceptions;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.Responses;
import io.github.mplus.internal.support.Causes;
import io.github.mplus.internal.support.HeaderText;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.context.MessageSource;
import org.springframework.core.log.LogMessage;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Knows which exceptions are mplus's to answer, and with what. */
public final class ErrorReplies {

    private static final Log logger = LogFactory.getLog(ErrorReplies.class);

    private final Exchanges exchanges;

    private final CodeReplies codes;

    private final ExceptionCodes mapped;

    private final SpringFailures spring;

    private final RemoteFailures remote;

    private final MessageSource source;

    private final boolean wholeApplication;

    public ErrorReplies(
            Exchanges exchanges,
            ExceptionCodes mapped,
            SpringFailures spring,
            RemoteFailures remote,
            MessageSource source,
            boolean wholeApplication) {
        this.exchanges = exchanges;
        this.codes = exchanges.codes();
        this.mapped = mapped;
        this.spring = spring;
        this.remote = remote;
        this.source = source;
        this.wholeApplication = wholeApplication;
    }

    /** Returns whether a request's errors get mplus's format. */
    boolean covers(HttpServletRequest request) {
        return this.wholeApplication || this.exchanges.of(request).hasReachedMplus();
    }

    /**
     * Answers an exception in a response that is not yet committed, and returns whether it did.
     *
     * @param lastChance whether nobody else is going to: not the application's resolvers, nor Spring Security
     */
    boolean answer(Throwable ex, HttpServletRequest request, HttpServletResponse response, boolean lastChance) {
        List<Throwable> causes = Causes.of(ex);
        Exchange exchange = this.exchanges.of(request);
        exchange.see(request);
        Consumer<InternalPlusPlus> reply = deliberate(causes);
        // Uploads and parameters can be parsed before anyone has looked for the handler.
        boolean unparsable = ex instanceof MultipartException || ForeignExceptions.containerStatus(ex) > 0;
        if (reply == null && (covers(request) || (unparsable && exchange.isBoundForMplus()))) {
            reply = accidental(causes, request, lastChance);
        }
        if (reply == null) {
            return false;
        }
        logger.debug(LogMessage.of(() -> "Answering " + HeaderText.value(ex.toString())));
        try {
            reply.accept(startOver(request, response));
        } catch (RuntimeException failure) {
            failure.addSuppressed(new IllegalStateException("While answering", ex));
            if (response.isCommitted()) {
                throw failure;
            }
            this.codes.unexpected(startOver(request, response), null, null, failure);
        }
        return true;
    }

    /** Gives a body to an error that has only its status. Whoever caused it has logged it. */
    void answer(int status, HttpServletRequest request, HttpServletResponse response) {
        this.codes.error(startOver(request, response), status, null, null, null);
    }

    /** Returns whether an exception carries a code or a failure, which is answered on any route. */
    boolean isDeliberate(Throwable ex) {
        return deliberate(Causes.of(ex)) != null;
    }

    /** Returns the status for an exception that no resolver has answered, and Spring Security or mplus is about to. */
    int statusOfUnanswered(Throwable ex, HttpServletRequest request) {
        List<Throwable> causes = Causes.of(ex);
        boolean denied = causes.stream().anyMatch(ForeignExceptions::isAccessDenied);
        if (denied || causes.stream().anyMatch(ForeignExceptions::isUnauthenticated)) {
            return denied && request.getUserPrincipal() != null ? 403 : 401;
        }
        if (deliberate(causes) != null) {
            return 0;
        }
        ExceptionCodes.Match general = covers(request) ? this.mapped.general(ex) : null;
        CodedReply reply = general != null ? this.codes.catalog().ofCode(general.code(), Locale.ROOT) : null;
        return reply != null ? reply.status() : 500;
    }

    private InternalPlusPlus startOver(HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = this.exchanges.of(request);
        exchange.visits().startOver();
        Responses.discardBody(response);
        return exchange.view(request, response);
    }

    private @Nullable Consumer<InternalPlusPlus> deliberate(List<Throwable> causes) {
        for (Throwable cause : causes) {
            if (cause instanceof CodeException coded) {
                return pp -> this.codes.code(pp, coded, causes.get(0));
            }
            if (cause instanceof Code code) {
                return pp -> this.codes.code(pp, code, null, causes.get(0));
            }
            if (cause instanceof BindFailure failure) {
                return pp -> this.codes.failure(pp, failure);
            }
        }
        return remote(causes);
    }

    /** Another service's failure is answered on any route, unless an exception around it has a status of its own. */
    private @Nullable Consumer<InternalPlusPlus> remote(List<Throwable> causes) {
        for (int i = 0; i < causes.size() && !RemoteFailures.hasOwnStatus(causes.get(i)); i++) {
            Throwable cause = causes.get(i);
            if (RemoteFailures.isRemote(cause)) {
                ExceptionCodes.Match match =
                        this.mapped.specific(causes.subList(0, this.remote.relays(cause) ? i : i + 1));
                return match != null
                        ? pp -> this.codes.mapped(pp, match.code(), match.text(), causes.get(0))
                        : pp -> this.remote.answer(pp, this.codes, cause, causes.get(0));
            }
        }
        return null;
    }

    private @Nullable Consumer<InternalPlusPlus> accidental(
            List<Throwable> causes, HttpServletRequest request, boolean lastChance) {
        Throwable ex = causes.get(0);
        Exchange exchange = this.exchanges.of(request);
        if (Connection.isCutShort(ex, request)) {
            return pp -> this.codes.failure(pp, pp.refuse(BindFailure.Kind.BODY_READ, 400, Text.BODY_READ.with(), ex));
        }
        boolean denied = causes.stream().anyMatch(ForeignExceptions::isAccessDenied);
        // An anonymous caller has to reach the entry point, whatever the denial is mapped to.
        Consumer<InternalPlusPlus> known =
                denied && !lastChance && request.getUserPrincipal() == null ? null : known(causes, exchange);
        if (known != null) {
            return known;
        }
        if (denied || causes.stream().anyMatch(ForeignExceptions::isUnauthenticated)) {
            exchange.leaveToSecurity();
            return lastChance ? pp -> this.codes.error(pp, denied ? 403 : 401, null, null, null) : null;
        }
        if (!lastChance && !isMisreadBySpring(ex)) {
            return null;
        }
        ExceptionCodes.Match general = this.mapped.general(ex);
        return general != null
                ? pp -> this.codes.unexpected(pp, general.code(), general.text(), ex)
                : pp -> this.codes.unexpected(pp, null, null, ex);
    }

    /** An exception that brings its own status hides the mappings of its causes. */
    private @Nullable Consumer<InternalPlusPlus> known(List<Throwable> causes, Exchange exchange) {
        Throwable ex = causes.get(0);
        // Only at the top: deeper down, the same exceptions come from reading another server's answer.
        BindFailure failure = this.spring.translate(ex, exchange.body().getContentType(), exchange);
        DeclaredStatus declared = null;
        int visible = failure != null ? 1 : 0;
        while (failure == null && declared == null && visible < causes.size()) {
            declared = DeclaredStatus.of(causes.get(visible++), this.source, exchange);
        }
        ExceptionCodes.Match match = this.mapped.specific(causes.subList(0, visible));
        if (match != null) {
            return pp -> this.codes.mapped(pp, match.code(), match.text(), ex);
        }
        if (failure != null) {
            return pp -> this.codes.failure(pp, failure);
        }
        DeclaredStatus status = declared;
        return status != null ? pp -> status.answer(pp, this.codes, ex) : null;
    }

    /** Spring's default resolver would swallow these, or answer them without a line about their cause. */
    private static boolean isMisreadBySpring(Throwable ex) {
        return DisconnectedClientHelper.isClientDisconnectedException(ex)
                || ex instanceof HttpMessageNotWritableException
                || ex instanceof ConversionNotSupportedException
                || ex instanceof MethodValidationException;
    }
}
