package io.github.mplus.internal.error;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.RefusedException;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Responses;
import io.github.mplus.internal.support.Causes;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.log.LogMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Decides what becomes of each failure of a request: it is answered, it breaks the connection, or it is none because
 * the client has left. A failure is offered at three places, in the order of the methods here.
 */
public final class Failures {

    private static final Log logger = LogFactory.getLog(Failures.class);

    private final Exchanges exchanges;

    private final ErrorReplies replies;

    private final @Nullable CatchAlls catchAlls;

    /** Creates the judge; {@code codesFirst} takes codes past the application's catch-all handlers. */
    public Failures(Exchanges exchanges, ErrorReplies replies, boolean codesFirst) {
        this.catchAlls = codesFirst ? new CatchAlls() : null;
        this.exchanges = exchanges;
        this.replies = replies;
    }

    /** Throws past the application's exception handlers what they could only turn into a success. */
    void beforeHandlers(Exception ex, HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = this.exchanges.of(request);
        if (ex instanceof RefusedException refused && exchange.isFiltered()) {
            // An interceptor has asked for a value, and the hook's reply must stay as it is.
            throw refused;
        }
        if (ex instanceof AsyncRequestTimeoutException && isEventStream(exchange, response)) {
            exchange.visits().latest().endBy(null);
        } else {
            exchange.visits().failedBy(ex);
        }
        if (!exchange.isFiltered() || !this.replies.covers(request)) {
            return;
        }
        if (request.getDispatcherType() == DispatcherType.INCLUDE) {
            // An include cannot set a status, and Spring has just dropped the page so far.
            throw ex instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(ex);
        }
        Fate fate = judge(ex, exchange, response);
        if (fate == Fate.BREAK && !isError(exchange, response)) {
            exchange.visits().mainSlot().cutShort(ex);
            throw new BrokenOff(describe(request, response));
        }
        if (fate == Fate.ANSWER && DisconnectedClientHelper.isClientDisconnectedException(ex)) {
            exchange.suspect(ex);
        }
    }

    /** Answers a code in place of a catch-all handler, if codes come first. Returns {@code null} if it has not. */
    @Nullable
    ModelAndView pastCatchAlls(
            Exception ex, HttpServletRequest request, HttpServletResponse response, @Nullable Object handler) {
        return this.catchAlls != null && this.replies.isDeliberate(ex)
                ? this.catchAlls.bypass(request, response, handler, ex, () -> afterHandlers(ex, request, response))
                : null;
    }

    /** Answers what the application's exception handlers have left and has a code or a status. Returns whether it did. */
    boolean afterHandlers(Exception ex, HttpServletRequest request, HttpServletResponse response) {
        return judge(ex, this.exchanges.of(request), response) == Fate.ANSWER
                && this.replies.answer(ex, request, response, false);
    }

    /** Deals with what has come out of the filters. Returns whether it did, or else the container has to. */
    boolean atTheEnd(Throwable thrown, HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = this.exchanges.of(request);
        Throwable ex = Objects.requireNonNullElse(exchange.visits().mainSlot().cutShortBy(), thrown);
        if (ex instanceof RefusedException) {
            return true;
        }
        exchange.visits().failedBy(ex);
        Fate fate = judge(ex, exchange, response);
        if (fate == Fate.ANSWER) {
            return this.replies.answer(ex, request, response, true);
        }
        if (!this.replies.covers(request) && !this.replies.isDeliberate(ex)) {
            return false;
        }
        if (fate == Fate.NONE) {
            logger.debug(LogMessage.of(() -> describe(request, response) + " has ended early"));
            return true;
        }
        // Only an exception makes a container break the connection, and it logs that: Tomcat does so twice in any
        // dispatch but the first, and Jetty makes little or nothing of one that is caused by I/O or a time-out.
        String outcome = "failed after the response was committed";
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && Causes.of(ex).stream()
                        .noneMatch(it -> it instanceof IOException || it instanceof TimeoutException)) {
            throw new IllegalStateException(describe(request, response) + ": " + outcome, ex);
        }
        this.exchanges.codes().log(exchange.apply(request, response), outcome, ex);
        throw new BrokenOff(describe(request, response));
    }

    /**
     * Returns the status that a request is going to end with, once Spring MVC is done with it, or 0 if that is open.
     *
     * @param ex what is on its way to the filters, if anything
     */
    public int finalStatus(@Nullable Throwable ex, HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = this.exchanges.of(request);
        Throwable failure = ex != null ? ex : dropped(exchange, request, response);
        if (failure == null || failure instanceof RefusedException || response.isCommitted()) {
            return exchange.visits().mainSlot().sentStatus(response);
        }
        Throwable cause = failure.getClass() == ServletException.class
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
        // An exception from a view has passed no resolver, and may yet have a code or a status.
        return exchange.visits().hasFailed() ? this.replies.statusOfUnanswered(cause, request) : 0;
    }

    /** Returns a failure that was dropped on its way out of the filters, and would now end as a success. */
    static @Nullable Throwable dropped(Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
        Throwable cutShortBy = exchange.visits().mainSlot().cutShortBy();
        if (cutShortBy != null) {
            return cutShortBy;
        }
        boolean unanswered = exchange.suspect() != null
                && response.getStatus() == HttpServletResponse.SC_OK
                && !request.isAsyncStarted()
                && Responses.isBlank(response);
        return unanswered ? exchange.suspect() : null;
    }

    private Fate judge(Throwable ex, Exchange exchange, HttpServletResponse response) {
        if (Connection.isLost(ex, exchange, response)
                || (ex instanceof AsyncRequestTimeoutException && isEventStream(exchange, response))
                || (ex instanceof BindFailure && response.isCommitted() && isError(exchange, response))) {
            return Fate.NONE;
        }
        return response.isCommitted() ? Fate.BREAK : Fate.ANSWER;
    }

    private static boolean isError(Exchange exchange, HttpServletResponse response) {
        return exchange.visits().mainSlot().sentStatus(response) >= 400;
    }

    /** A stream has its content type only once it has sent something. */
    private static boolean isEventStream(Exchange exchange, HttpServletResponse response) {
        if (StringUtils.startsWithIgnoreCase(response.getContentType(), MediaType.TEXT_EVENT_STREAM_VALUE)) {
            return true;
        }
        if (!(exchange.visits().latest().handler() instanceof HandlerMethod method)) {
            return false;
        }
        ResolvableType type = ResolvableType.forMethodParameter(method.getReturnType());
        return SseEmitter.class.isAssignableFrom(type.toClass())
                || SseEmitter.class.isAssignableFrom(
                        type.as(ResponseEntity.class).getGeneric().toClass());
    }

    private String describe(HttpServletRequest request, HttpServletResponse response) {
        return CodeReplies.describe(this.exchanges.apply(request, response));
    }

    private enum Fate {
        ANSWER,
        /** A part of the body has left, and must not pass for the whole. */
        BREAK,
        /** The client has left, the container has refused the request, or an event stream has run its time. */
        NONE
    }

    /** Stands in for a failure on its way to the container, so that no layer in between logs it again. */
    private static final class BrokenOff extends RuntimeException {

        BrokenOff(String request) {
            super(request + " has failed, and its connection is broken off", null, false, false);
        }
    }
}
