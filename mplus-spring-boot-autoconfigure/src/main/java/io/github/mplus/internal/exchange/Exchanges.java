package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.PlainReplies;
import io.github.mplus.internal.text.RequestLocales;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** What all requests of one application share. Finds each request's {@link Exchange}. */
public final class Exchanges implements BiFunction<HttpServletRequest, HttpServletResponse, PlusPlus> {

    private static final String ATTRIBUTE = PlusPlus.class.getName();

    private final Binder binder;

    private final PlainReplies replies;

    private final CodeReplies codes;

    private final RequestLocales locales;

    private final Limits limits;

    private final BodyMemory memory;

    private final RouteLookup routes;

    public Exchanges(
            Binder binder,
            PlainReplies replies,
            CodeReplies codes,
            RequestLocales locales,
            Limits limits,
            BodyMemory memory,
            RouteLookup routes) {
        this.binder = binder;
        this.replies = replies;
        this.codes = codes;
        this.locales = locales;
        this.limits = limits;
        this.memory = memory;
        this.routes = routes;
    }

    /** Returns a request's exchange, if it has one. */
    public static @Nullable Exchange find(ServletRequest request) {
        if (request instanceof ExchangeRequest own) {
            return own.exchange();
        }
        return request.getAttribute(ATTRIBUTE) instanceof Exchange exchange ? exchange : null;
    }

    /** Returns the exchange of the request that Spring has bound to this thread, unless that has ended. */
    public static @Nullable Exchange current() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        try {
            return request != null
                            && request.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST)
                                    instanceof Exchange found
                    ? found
                    : null;
        } catch (IllegalStateException ended) {
            return null;
        }
    }

    /** Returns a request's exchange. The filter starts it; where none ran, as in some tests, the first caller does. */
    public Exchange of(HttpServletRequest request) {
        Exchange exchange = find(request);
        if (exchange == null) {
            exchange = new Exchange(this, request);
            request.setAttribute(ATTRIBUTE, exchange);
        }
        return exchange;
    }

    @Override
    public PlusPlus apply(HttpServletRequest request, HttpServletResponse response) {
        return of(request).apply(request, response);
    }

    public CodeReplies codes() {
        return this.codes;
    }

    Binder binder() {
        return this.binder;
    }

    public PlainReplies replies() {
        return this.replies;
    }

    RequestLocales locales() {
        return this.locales;
    }

    Limits limits() {
        return this.limits;
    }

    BodyMemory memory() {
        return this.memory;
    }

    RouteLookup routes() {
        return this.routes;
    }
}
