package io.github.mplus.internal.exchange;

import io.github.mplus.ContextKey;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.Wrappers;
import io.github.mplus.internal.message.Wording;
import io.github.mplus.internal.reply.Recipient;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One request's state, through all its dispatches. Every request has one, so it makes its parts only when asked. */
public final class Exchange implements Wording, BiFunction<HttpServletRequest, HttpServletResponse, PlusPlus> {

    private final Exchanges shared;

    private final ExchangeRequest request;

    private ReplayableRequest body;

    /** The request with all that filters have added to it, such as a session or a user. */
    private HttpServletRequest outermost;

    private @Nullable Thread findingLocale;

    private ReplySlot slot = new ReplySlot();

    private @Nullable Recipient current;

    private @Nullable RouteModel model;

    private @Nullable Map<ContextKey<?>, Object> values;

    private @Nullable Completion completion;

    private @Nullable String id;

    private @Nullable Object routing;

    private Destination destination = Destination.UNKNOWN;

    private boolean aborted;

    private boolean filtered;

    private boolean leftToSecurity;

    Exchange(Exchanges shared, HttpServletRequest request) {
        this.shared = shared;
        this.request = new ExchangeRequest(request, shared.limits(), this);
        this.body = this.request;
        this.outermost = this.request;
    }

    /** Returns the running route's {@code PlusPlus}, or else one for this request and response. */
    @Override
    public Recipient apply(HttpServletRequest request, HttpServletResponse response) {
        return this.current != null ? this.current : view(request, response);
    }

    /** Returns a new {@code PlusPlus} that shows this exchange through a request and a response. */
    public Recipient view(HttpServletRequest request, HttpServletResponse response) {
        see(request);
        return new DefaultPlusPlus(this, request, response, this.slot);
    }

    /** Notes the request as it has come through the filters so far. */
    public void see(HttpServletRequest given) {
        if (wraps(given, this.outermost)) {
            this.outermost = given;
        }
    }

    /** Sets the running route's {@code PlusPlus}, or none, and returns the one before. */
    public @Nullable Recipient show(@Nullable Recipient current) {
        Recipient previous = this.current;
        this.current = current;
        return previous;
    }

    public ReplySlot slot() {
        return this.slot;
    }

    /** Gives an include or an error a reply of its own, and returns the slot before. */
    public ReplySlot replaceSlot(ReplySlot slot) {
        ReplySlot previous = this.slot;
        this.slot = slot;
        return previous;
    }

    /** Sets the model of the route that starts. */
    public void expectModel(ModelPlan plan) {
        this.model = new RouteModel(plan);
    }

    /** Sets the model, or none, for the time of a forward or an include, and returns the one before. */
    public @Nullable RouteModel replaceModel(@Nullable RouteModel model) {
        RouteModel previous = this.model;
        this.model = model;
        return previous;
    }

    /** Returns the request for a route: one in which the headers that hooks set, and the body, can be read. */
    @SuppressWarnings("ReferenceEquality")
    public HttpServletRequest expose(HttpServletRequest given) {
        if (!wraps(given, this.request)) {
            this.request.setRequest(given);
            return this.request;
        }
        if (this.body != this.request && bypassesBody(given)) {
            // A view forwards the request from before the route's own wrapper, which has used up the stream.
            this.body.setRequest(given);
            return this.body;
        }
        if (Wrappers.changeBody(given, this.body) || this.body.hasLostForm()) {
            this.body = new ReplayableRequest(given, this.shared.limits(), this);
            return this.body;
        }
        return given;
    }

    /** Notes that Spring MVC has found a handler. A request stays mplus's through forwards and errors. */
    public void routed(boolean usesMplus) {
        if (this.destination != Destination.MPLUS) {
            this.destination = usesMplus ? Destination.MPLUS : Destination.PLAIN;
        }
    }

    /** Returns whether Spring MVC has found any handler. */
    public boolean isRouted() {
        return this.destination == Destination.MPLUS || this.destination == Destination.PLAIN;
    }

    /** Returns whether the request has reached a route that uses mplus. */
    public boolean hasReachedMplus() {
        return this.destination == Destination.MPLUS;
    }

    /** Returns whether the request has reached a route that uses mplus, or is going to. */
    public boolean isBoundForMplus() {
        if (this.destination == Destination.UNKNOWN) {
            this.destination =
                    this.shared.routeProbe().test(this.request) ? Destination.LIKELY_MPLUS : Destination.LIKELY_PLAIN;
        }
        return this.destination == Destination.MPLUS || this.destination == Destination.LIKELY_MPLUS;
    }

    /** Returns what the route package keeps for this request. */
    public @Nullable Object routing() {
        return this.routing;
    }

    public void routing(Object routing) {
        this.routing = routing;
    }

    public boolean isAborted() {
        return this.aborted;
    }

    public void aborted(boolean aborted) {
        this.aborted = aborted;
    }

    /** Notes that an exception is on its way to Spring Security's filter, which is going to answer it. */
    public void leaveToSecurity() {
        this.leftToSecurity = true;
    }

    public boolean isLeftToSecurity() {
        return this.leftToSecurity;
    }

    /** Returns whether the filter is going to complete this exchange. */
    public boolean isFiltered() {
        return this.filtered;
    }

    /** Ends the request: takes no more replies, and runs the completion hooks. */
    public void complete(HttpServletResponse response) {
        this.slot.close();
        this.current = null;
        Completion hooks = this.completion;
        if (hooks != null) {
            hooks.run(view(this.request, response));
        }
    }

    /** Returns the request where its body is kept. */
    public ReplayableRequest body() {
        return this.body;
    }

    @Override
    public Locale locale() {
        // A resolver that asks for a parameter of a bad form causes a failure, which is worded in turn.
        if (Thread.currentThread().equals(this.findingLocale)) {
            return Locale.ROOT;
        }
        this.findingLocale = Thread.currentThread();
        try {
            return this.shared.locales().of(this.outermost);
        } finally {
            this.findingLocale = null;
        }
    }

    Exchanges shared() {
        return this.shared;
    }

    ExchangeRequest request() {
        return this.request;
    }

    /** Returns the request for the rest of a filter chain. The container starts an error dispatch from its own. */
    HttpServletRequest filter(HttpServletRequest given) {
        this.filtered = true;
        if (wraps(given, this.request)) {
            return given;
        }
        this.request.setRequest(given);
        return this.request;
    }

    RouteModel model() {
        if (this.model == null) {
            this.model = new RouteModel(null);
        }
        return this.model;
    }

    synchronized String id() {
        if (this.id == null) {
            this.id = RequestIds.of(this.request);
        }
        return this.id;
    }

    synchronized Map<ContextKey<?>, Object> values() {
        if (this.values == null) {
            this.values = new ConcurrentHashMap<>(4);
        }
        return this.values;
    }

    synchronized Completion completion() {
        if (this.completion == null) {
            this.completion = new Completion();
        }
        return this.completion;
    }

    private boolean bypassesBody(HttpServletRequest given) {
        ServletRequest source = this.body.getRequest();
        return !wraps(given, this.body) && wraps(given, source) && !Wrappers.changeBody(given, source);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean wraps(ServletRequest outer, ServletRequest inner) {
        return outer == inner || (outer instanceof ServletRequestWrapper wrapper && wrapper.isWrapperFor(inner));
    }

    private enum Destination {
        UNKNOWN,
        LIKELY_PLAIN,
        LIKELY_MPLUS,
        PLAIN,
        MPLUS
    }
}
