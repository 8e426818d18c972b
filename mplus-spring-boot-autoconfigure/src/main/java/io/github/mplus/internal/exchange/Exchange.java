package io.github.mplus.internal.exchange;

import io.github.mplus.ContextKey;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.Wrappers;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.routes.Destination;
import io.github.mplus.internal.text.FailureFactory;
import jakarta.servlet.DispatcherType;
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
public final class Exchange implements FailureFactory, BiFunction<HttpServletRequest, HttpServletResponse, PlusPlus> {

    private final Exchanges shared;

    private final RequestMemory memory;

    private final ExchangeRequest request;

    private ReplayableRequest body;

    /** The request with all that filters have added to it, such as a session or a user. */
    private HttpServletRequest outermost;

    private final CachedLocale locale = new CachedLocale();

    private final Visits visits = new Visits(this);

    private volatile @Nullable StepRuns steps;

    private @Nullable Map<ContextKey<?>, Object> values;

    private @Nullable Completion completion;

    private @Nullable String id;

    private volatile @Nullable String successText;

    private @Nullable Found found;

    private @Nullable Destination destination;

    /** Whether Spring MVC has found a handler, so that the destination is no longer a forecast. */
    private boolean routed;

    /** How many dispatches are under way, one inside the other. */
    private int depth;

    private @Nullable Throwable suspect;

    private volatile boolean disconnected;

    private boolean filtered;

    private boolean leftToSecurity;

    Exchange(Exchanges shared, HttpServletRequest request) {
        this.shared = shared;
        this.memory = new RequestMemory(shared.memory());
        this.request = new ExchangeRequest(request, shared.limits(), this);
        this.body = this.request;
        this.outermost = this.request;
    }

    /** Returns the running route's {@code PlusPlus}, or else one for this request and response. */
    @Override
    public InternalPlusPlus apply(HttpServletRequest request, HttpServletResponse response) {
        Visit visit = this.visits.running();
        return visit != null ? visit.pp() : view(request, response);
    }

    /** Returns a new {@code PlusPlus} that shows this exchange through a request and a response. */
    public InternalPlusPlus view(HttpServletRequest request, HttpServletResponse response) {
        see(request);
        return new DefaultPlusPlus(this, null, request, response, this.visits.slot());
    }

    /** Notes the request as it has come through the filters so far. */
    public void see(HttpServletRequest given) {
        forgetLocale();
        if (wraps(given, this.outermost)) {
            this.outermost = given;
        }
    }

    public Visits visits() {
        return this.visits;
    }

    public synchronized StepRuns steps() {
        StepRuns runs = this.steps;
        if (runs == null) {
            runs = new StepRuns();
            this.steps = runs;
        }
        return runs;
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
            this.body = new ReplayableRequest(given, this.shared.limits(), this, this.memory);
            return this.body;
        }
        return given;
    }

    /** Notes that Spring MVC has found a handler. A request stays mplus's through forwards and errors. */
    public void routed(boolean usesMplus) {
        this.destination = usesMplus || hasReachedMplus() ? Destination.MPLUS : Destination.PLAIN;
        this.routed = true;
    }

    /** Returns whether Spring MVC has found any handler. */
    public boolean isRouted() {
        return this.routed;
    }

    /** Returns whether the request has reached a route that uses mplus. */
    public boolean hasReachedMplus() {
        return this.routed && this.destination == Destination.MPLUS;
    }

    /** Returns whether the request has reached a route that uses mplus, or is going to. */
    public boolean isBoundForMplus() {
        return destination() == Destination.MPLUS;
    }

    /** In doubt a body is kept, which a plain route does not notice. It would notice who has parsed its form. */
    boolean keepsBody() {
        if (destination() != Destination.EITHER) {
            return isBoundForMplus();
        }
        BodyType type = BodyType.of(this.request.getContentType());
        return type != BodyType.FORM && type != BodyType.MULTIPART;
    }

    /** Keeps a handler's plan, from the interceptor to the adapter. */
    public void found(Object handler, Plan plan) {
        this.found = new Found(handler, plan);
    }

    /** Hands over the plan that was kept for a handler, if any. */
    public @Nullable Plan takePlan(Object handler) {
        Found kept = this.found;
        this.found = null;
        return kept != null && kept.handler() == handler ? kept.plan() : null;
    }

    /** Returns whether the dispatch under way is inside another: a forward or an include. */
    public boolean isNested() {
        return this.depth > 1;
    }

    /** Returns whether a dispatch is to an error page. Tomcat gives the page's own forward the same type. */
    public boolean isErrorPage(HttpServletRequest given) {
        return !isNested() && given.getDispatcherType() == DispatcherType.ERROR;
    }

    /** Notes an exception that Spring may take for a client's leaving, and then drop. */
    public void suspect(Throwable ex) {
        this.suspect = ex;
    }

    public @Nullable Throwable suspect() {
        return this.suspect;
    }

    /** Returns whether the container has reported that this request's connection has failed. */
    public boolean isDisconnected() {
        return this.disconnected;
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

    public boolean hasCompletionHooks() {
        return this.completion != null;
    }

    /**
     * Runs the completion hooks so far, while the thread still has what filters have given it. An error may yet be
     * written, but not by them.
     *
     * @param status the one that the client has got, or is going to
     */
    public void runCompletionHooks(HttpServletRequest given, HttpServletResponse response, int status) {
        completion().run(new DefaultPlusPlus(this, this.visits.latest(), given, response, ReplySlot.endedWith(status)));
    }

    /** Ends the request: takes no more replies, runs the completion hooks, and gives back the room of its body. */
    public void complete(HttpServletResponse response) {
        this.visits.close();
        Completion hooks = this.completion;
        try {
            if (hooks != null) {
                hooks.run(new DefaultPlusPlus(this, this.visits.latest(), this.request, response, this.visits.slot()));
            }
        } finally {
            this.memory.close();
        }
    }

    /** Returns the request where its body is kept. */
    public ReplayableRequest body() {
        return this.body;
    }

    public RequestMemory memory() {
        return this.memory;
    }

    @Override
    public Locale locale() {
        return this.locale.of(this.outermost, this.shared.locales());
    }

    @Nullable
    String successText() {
        return this.successText;
    }

    void successText(String text) {
        this.successText = text;
    }

    @Override
    public @Nullable String applicationText(String key) {
        return this.shared.codes().texts().find(key, locale());
    }

    void forgetLocale() {
        this.locale.forget();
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

    void enterDispatch() {
        this.depth++;
    }

    void leaveDispatch() {
        this.depth--;
    }

    void disconnect() {
        this.disconnected = true;
    }

    /** Returns the innermost before hook that is running, if any. */
    public @Nullable StepRun runningHook() {
        StepRuns runs = this.steps;
        return runs != null ? runs.runningHook() : null;
    }

    public synchronized String id() {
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

    private Destination destination() {
        if (this.destination == null) {
            this.destination = this.shared.routes().destination(this.request);
        }
        return this.destination;
    }

    private boolean bypassesBody(HttpServletRequest given) {
        ServletRequest source = this.body.getRequest();
        return !wraps(given, this.body) && wraps(given, source) && !Wrappers.changeBody(given, source);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean wraps(ServletRequest outer, ServletRequest inner) {
        return outer == inner || (outer instanceof ServletRequestWrapper wrapper && wrapper.isWrapperFor(inner));
    }

    private record Found(Object handler, Plan plan) {}
}
