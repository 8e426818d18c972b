package io.github.mplus.internal.exchange;

import io.github.mplus.internal.body.RefusedBody;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.OncePerRequestFilter;

/** The first filter of every dispatch: starts a request's exchange, and completes it at the end. */
public final class ExchangeFilter implements Filter {

    private final Supplier<Exchanges> exchanges;

    private final Supplier<List<String>> formContentFilters;

    private final boolean showsRequestId;

    private final RefusedBody refusedBodies = new RefusedBody();

    /**
     * Creates the filter.
     *
     * @param formContentFilters the names of Spring's form-content filters, which fail on forms that mplus reads
     */
    public ExchangeFilter(
            Supplier<Exchanges> exchanges, Supplier<List<String>> formContentFilters, boolean showsRequestId) {
        this.exchanges = exchanges;
        this.formContentFilters = formContentFilters;
        this.showsRequestId = showsRequestId;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        Exchange exchange = this.exchanges.get().of(request);
        DispatcherType dispatch = request.getDispatcherType();
        exchange.enterDispatch();
        try {
            if (exchange.isNested() || dispatch == DispatcherType.FORWARD || dispatch == DispatcherType.INCLUDE) {
                handOver(exchange.visits().running(), request, response, chain);
            } else {
                serve(exchange, exchange.filter(request), response, chain);
            }
        } finally {
            exchange.leaveDispatch();
        }
    }

    /** Lets a forward or an include use the response of the route that has caused it. */
    private static void handOver(
            @Nullable Visit visit, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (visit == null) {
            chain.doFilter(request, response);
            return;
        }
        boolean includes = request.getDispatcherType() == DispatcherType.INCLUDE;
        GuardedResponse guard = visit.guard();
        DispatcherType previous = guard.lendTo(includes ? DispatcherType.INCLUDE : DispatcherType.FORWARD);
        try {
            if (includes || visit.forward()) {
                chain.doFilter(request, response);
            }
        } finally {
            guard.lendTo(previous);
        }
    }

    private void serve(Exchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType dispatch = request.getDispatcherType();
        if (dispatch == DispatcherType.ERROR) {
            exchange.visits().startOver();
        } else if (dispatch == DispatcherType.ASYNC) {
            exchange.visits().redispatch();
        } else if (exchange.request().takeOverForm()) {
            this.formContentFilters
                    .get()
                    .forEach(name -> request.setAttribute(name + OncePerRequestFilter.ALREADY_FILTERED_SUFFIX, true));
        }
        String previousId = null;
        if (this.showsRequestId) {
            if (dispatch != DispatcherType.ASYNC) {
                response.setHeader(RequestIds.HEADER, exchange.id());
            }
            previousId = RequestIds.swap(exchange.id());
        }
        exchange.memory().place().stay();
        try {
            chain.doFilter(request, response);
        } finally {
            exchange.memory().place().leave();
            try {
                end(exchange, request, response);
            } finally {
                if (this.showsRequestId) {
                    RequestIds.swap(previousId);
                }
            }
        }
        ReplySlot slot = exchange.visits().mainSlot();
        // An application that gives a 503 itself sheds load, and wants its thread back.
        if (slot.hasRefusedBody()
                && (slot.sentStatus(response) != 503 || exchange.memory().isRefused())
                && !request.isAsyncStarted()) {
            this.refusedBodies.discard(
                    exchange.request().getRequest(), response, exchange.shared().limits());
        }
    }

    private void end(Exchange exchange, HttpServletRequest request, HttpServletResponse response) {
        if (request.isAsyncStarted()) {
            request.getAsyncContext().addListener(new AsyncEnd(exchange, response, this.showsRequestId));
        } else {
            exchange.complete(response);
        }
    }

    /** A time-out, a disconnect or {@code complete()} can end a request without another dispatch. */
    private record AsyncEnd(Exchange exchange, HttpServletResponse response, boolean showsRequestId)
            implements AsyncListener {

        @Override
        public void onComplete(AsyncEvent event) {
            if (this.showsRequestId) {
                RequestIds.runAs(this.exchange.id(), () -> this.exchange.complete(this.response));
            } else {
                this.exchange.complete(this.response);
            }
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {
            if (event.getThrowable() instanceof IOException) {
                this.exchange.disconnect();
            }
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
