package io.github.mplus.internal.error;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.message.Causes;
import io.github.mplus.internal.reply.Responses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.log.LogMessage;

/** Answers what nobody else has: uncaught exceptions, those of filters, {@code sendError} and bare refusals. */
public final class ErrorFilter implements Filter {

    private static final Log logger = LogFactory.getLog(ErrorFilter.class);

    private final Supplier<ErrorReplies> errors;

    public ErrorFilter(Supplier<ErrorReplies> errors) {
        this.errors = errors;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        DispatcherType dispatch = request.getDispatcherType();
        if (dispatch == DispatcherType.ERROR || dispatch == DispatcherType.INCLUDE) {
            replaceErrorPage(request, response, chain);
            return;
        }
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException | Error ex) {
            if (!answer(ex, request, response)) {
                throw ex;
            }
            return;
        }
        if (response.getStatus() >= 400 && isBareRefusal(request, response)) {
            this.errors.get().answer(response.getStatus(), request, response);
        }
    }

    /** Once the response is committed, Tomcat includes the error page in it. */
    private void replaceErrorPage(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean errorPage = request.getDispatcherType() == DispatcherType.ERROR || response.isCommitted();
        if (!errorPage
                || !(request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status)
                || !this.errors.get().covers(request)) {
            chain.doFilter(request, response);
        } else if (!response.isCommitted()) {
            this.errors.get().answer(status >= 200 && status <= 599 ? status : 500, request, response);
        }
    }

    private boolean answer(Throwable thrown, HttpServletRequest request, HttpServletResponse response) {
        ErrorReplies replies = this.errors.get();
        Throwable ex =
                thrown.getClass() == ServletException.class && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (replies.answer(ex, request, response, true)) {
            return true;
        }
        if (!replies.covers(request) && !replies.isDeliberate(ex)) {
            return false;
        }
        boolean clientsFault = Causes.of(ex).stream().anyMatch(ForeignExceptions::isDisconnect)
                || (ex instanceof BindFailure && response.getStatus() >= 400);
        if (clientsFault) {
            logger.debug(LogMessage.of(() -> replies.describe(request, response) + " was broken off"));
            return true;
        }
        // The container logs this, and breaks the connection so that half a body does not pass for a whole one.
        throw new IllegalStateException(
                replies.describe(request, response) + ": failed after the response was committed", ex);
    }

    /** Spring Security refuses some requests with nothing but a status. A handler that does so means it. */
    private boolean isBareRefusal(HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = Exchanges.find(request);
        return exchange != null
                && (!exchange.isRouted() || exchange.isLeftToSecurity())
                && response.getStatus() <= 599
                && !request.isAsyncStarted()
                && !exchange.slot().isAnswered()
                && this.errors.get().covers(request)
                && Responses.isBlank(response);
    }
}
