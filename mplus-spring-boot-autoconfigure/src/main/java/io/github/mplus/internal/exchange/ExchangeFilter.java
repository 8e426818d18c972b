package io.github.mplus.internal.exchange;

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
import org.springframework.web.filter.OncePerRequestFilter;

/** The first filter: starts a request's exchange, and completes it at the very end. It reads nothing. */
public final class ExchangeFilter implements Filter {

    private final Supplier<Exchanges> exchanges;

    private final Supplier<List<String>> formContentFilters;

    private final boolean showsRequestId;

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
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        Exchange exchange = this.exchanges.get().of((HttpServletRequest) servletRequest);
        HttpServletRequest request = exchange.filter((HttpServletRequest) servletRequest);
        DispatcherType dispatch = request.getDispatcherType();
        if (dispatch == DispatcherType.ERROR) {
            exchange.replaceSlot(new ReplySlot());
        } else if (dispatch == DispatcherType.ASYNC) {
            // A filter may answer this dispatch, and the route that waits for it would hold that answer back.
            exchange.slot().guardWith(null);
            exchange.show(null);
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
        try {
            chain.doFilter(request, response);
        } finally {
            try {
                end(exchange, request, response);
            } finally {
                if (this.showsRequestId) {
                    RequestIds.swap(previousId);
                }
            }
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
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
