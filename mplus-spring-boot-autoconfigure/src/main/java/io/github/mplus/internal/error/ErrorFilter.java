package io.github.mplus.internal.error;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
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
import org.jspecify.annotations.Nullable;

/** Answers what nobody else has: uncaught exceptions, those of filters, {@code sendError} and bare refusals. */
public final class ErrorFilter implements Filter {

    private final Supplier<Failures> failures;

    private final Supplier<ErrorReplies> errors;

    public ErrorFilter(Supplier<Failures> failures, Supplier<ErrorReplies> errors) {
        this.failures = failures;
        this.errors = errors;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        DispatcherType dispatch = request.getDispatcherType();
        Exchange exchange = Exchanges.find(request);
        if (dispatch == DispatcherType.REQUEST || dispatch == DispatcherType.ASYNC) {
            if (serve(exchange, request, response, chain) && isBareRefusal(exchange, request, response)) {
                this.errors.get().answer(response.getStatus(), request, response);
            }
        } else if (dispatch == DispatcherType.ERROR && (exchange == null || exchange.isErrorPage(request))) {
            if (!replaceErrorPage(request, response)) {
                serve(exchange, request, response, chain);
            }
        } else if (!isIncludedErrorPage(exchange, response) || !replaceErrorPage(request, response)) {
            chain.doFilter(request, response);
        }
    }

    /** Runs the rest of the filters, and returns whether they ended without a failure. */
    private boolean serve(
            @Nullable Exchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException | Error ex) {
            Throwable cause = ex.getClass() == ServletException.class && ex.getCause() != null ? ex.getCause() : ex;
            if (!this.failures.get().atTheEnd(cause, request, response)) {
                throw ex;
            }
            return false;
        }
        Throwable dropped = exchange != null ? Failures.dropped(exchange, request, response) : null;
        if (dropped != null) {
            this.failures.get().atTheEnd(dropped, request, response);
        }
        return dropped == null;
    }

    /** Once the response is committed, Tomcat includes the error page in it. */
    private static boolean isIncludedErrorPage(@Nullable Exchange exchange, HttpServletResponse response) {
        return response.isCommitted() && (exchange == null || !exchange.isNested());
    }

    /** Answers in place of the container's error page, and returns whether it did. */
    private boolean replaceErrorPage(HttpServletRequest request, HttpServletResponse response) {
        if (!(request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status)
                || !this.errors.get().covers(request)) {
            return false;
        }
        if (!response.isCommitted()) {
            this.errors.get().answer(status >= 200 && status <= 599 ? status : 500, request, response);
        }
        return true;
    }

    /** Spring Security refuses some requests with nothing but a status. A handler that does so means it. */
    private boolean isBareRefusal(
            @Nullable Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
        return response.getStatus() >= 400
                && exchange != null
                && (!exchange.isRouted() || exchange.isLeftToSecurity())
                && response.getStatus() <= 599
                && !request.isAsyncStarted()
                && !exchange.visits().slot().isAnswered()
                && this.errors.get().covers(request)
                && Responses.isBlank(response);
    }
}
