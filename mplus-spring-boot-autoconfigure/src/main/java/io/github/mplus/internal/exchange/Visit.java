package io.github.mplus.internal.exchange;

import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerMapping;

/** One handler's part of a request: its plan, model, {@code PlusPlus}, abort flag, reply and how it has ended. */
public final class Visit {

    private final Exchange exchange;

    private final @Nullable Visit outer;

    private final Plan plan;

    private final @Nullable Object handler;

    private final ReplySlot slot;

    private final ProvidedValues values = new ProvidedValues();

    private @Nullable RouteModel model;

    private @Nullable String pattern;

    private volatile boolean aborted;

    private @Nullable Dispatch dispatch;

    private boolean running;

    private boolean awaitsResult;

    private int forwards;

    private volatile boolean handling;

    private volatile @Nullable Object result;

    private volatile @Nullable Throwable failure;

    private boolean failed;

    private boolean recovered;

    Visit(Exchange exchange, @Nullable Visit outer, Plan plan, @Nullable Object handler, ReplySlot slot) {
        this.exchange = exchange;
        this.outer = outer;
        this.plan = plan;
        this.handler = handler;
        this.slot = slot;
        ModelPlan declared = plan.model();
        this.model = declared != null ? new RouteModel(declared) : null;
    }

    public Exchange exchange() {
        return this.exchange;
    }

    /** Returns the visit that has forwarded to this one, has included it, or has it behind a router's filter. */
    public @Nullable Visit outer() {
        return this.outer;
    }

    public Plan plan() {
        return this.plan;
    }

    /** Returns Spring MVC's handler, such as a {@code HandlerMethod}; outside any route, none. */
    public @Nullable Object handler() {
        return this.handler;
    }

    public ReplySlot slot() {
        return this.slot;
    }

    public ProvidedValues values() {
        return this.values;
    }

    public InternalPlusPlus pp() {
        return dispatch().pp();
    }

    /** Returns the response for steps and the handler. */
    public GuardedResponse guard() {
        return dispatch().guard();
    }

    /** Returns the response as Spring MVC has passed it. */
    public HttpServletResponse response() {
        return dispatch().response();
    }

    /** Returns how often the route has forwarded the request. */
    public int forwards() {
        return this.forwards;
    }

    /** Returns whether the handler's work goes on in another thread. */
    public boolean awaitsResult() {
        return this.awaitsResult;
    }

    /** Keeps this visit on the stack until the dispatch that brings its result. */
    public void suspend() {
        this.awaitsResult = true;
    }

    /** Notes that the handler's work, which may be asynchronous, starts or has ended. */
    public void handling(boolean handling) {
        this.handling = handling;
    }

    public boolean isHandling() {
        return this.handling;
    }

    /** Notes the value that is about to become the reply, if it is the handler's. */
    public void offerResult(@Nullable Object value) {
        if (this.handling && !this.slot.isAnswered()) {
            this.result = value;
        }
    }

    /** Notes the view that the handler has returned. */
    public void resultInView(@Nullable Object view) {
        this.result = view;
    }

    /** Returns the exception that has ended the route, unless a middleware has answered in its place. */
    public @Nullable Throwable unansweredFailure() {
        return this.recovered ? null : this.failure;
    }

    /** Notes an exception that ends the route without being thrown, or with none, that one was no failure after all. */
    public void endBy(@Nullable Throwable ex) {
        this.failure = ex;
        this.recovered = true;
    }

    /** Returns whether the route has thrown, even if a middleware has then answered. */
    public boolean hasFailed() {
        return this.failed;
    }

    /** Notes an exception, and withdraws any success that has not begun to leave. */
    public void fail(Throwable ex) {
        this.failure = ex;
        this.failed = true;
        this.recovered = false;
        this.values.takeThrown();
        guard().abandonOutput();
        if (!this.slot.retract(response(), dispatch().status())) {
            this.slot.cutShort(ex);
        }
    }

    /** Notes that a middleware has answered in place of the exception. */
    public void recover() {
        this.recovered = true;
    }

    /** Gives up the model's place, unless a route that has forwarded to this one or includes it is still at work. */
    public void leaveGate() {
        if (this.outer == null) {
            this.exchange.memory().place().leave();
        }
    }

    /** Sets the model that the route binds. */
    public void expectModel(ModelPlan declared) {
        this.model = new RouteModel(declared);
    }

    @Nullable
    Object result() {
        return this.result;
    }

    @Nullable
    Throwable failure() {
        return this.failure;
    }

    /** Returns the route's path pattern, which a forward replaces in the request. */
    @Nullable
    String pattern() {
        return this.pattern;
    }

    RouteModel model() {
        if (this.model == null) {
            this.model = new RouteModel(null);
        }
        return this.model;
    }

    void abort() {
        this.aborted = true;
    }

    boolean isAborted() {
        return this.aborted;
    }

    boolean isRunning() {
        return this.running;
    }

    /** Returns whether this visit is, or was last, in a dispatch of some type. */
    boolean isIn(DispatcherType type) {
        return (this.dispatch != null ? this.dispatch.type() : DispatcherType.REQUEST) == type;
    }

    /** Starts, or goes on, with the request and response of a dispatch. */
    void start(HttpServletRequest request, HttpServletResponse response) {
        GuardedResponse guard = new GuardedResponse(response, this.slot);
        this.exchange.see(request);
        this.exchange.memory().place().stay();
        InternalPlusPlus pp = new DefaultPlusPlus(this.exchange, this, request, guard, this.slot);
        int status = this.dispatch != null ? this.dispatch.status() : response.getStatus();
        this.dispatch = new Dispatch(request.getDispatcherType(), response, status, guard, pp);
        if (this.pattern == null
                && request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String matched) {
            this.pattern = matched;
        }
        this.running = true;
        this.awaitsResult = false;
        this.slot.statusSet(0);
        this.slot.guardWith(guard);
    }

    void stop() {
        this.running = false;
        this.slot.guardWith(null);
        this.slot.runs(null);
    }

    /** Takes the model of a visit that is another part of the same route, unless this one declares its own. */
    void shareModelOf(Visit other) {
        if (other.model != null && this.plan.model() == null) {
            this.model = other.model;
        }
    }

    /**
     * Notes that the route forwards the request, and returns whether it may. The container ends the response when a
     * forward returns, so a reply that came first is written now.
     */
    boolean forward() {
        this.forwards++;
        if (this.slot.pending() == null) {
            this.slot.reopen();
            return true;
        }
        this.slot.warnOfDroppedReply();
        this.slot.write(response());
        return false;
    }

    private Dispatch dispatch() {
        return Objects.requireNonNull(this.dispatch);
    }

    /**
     * What a visit has of one dispatch. An asynchronous result brings another.
     *
     * @param status the status from before the route
     */
    private record Dispatch(
            DispatcherType type,
            HttpServletResponse response,
            int status,
            GuardedResponse guard,
            InternalPlusPlus pp) {}
}
