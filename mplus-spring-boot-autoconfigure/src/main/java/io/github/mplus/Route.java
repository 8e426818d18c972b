package io.github.mplus;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * Middleware, hooks and a model as an immutable value: each method returns a new route and leaves this one as it is.
 * Apply it to a path group with {@link Routes#add(String, Route)}, or to a functional endpoint with {@link
 * #handler(Hook)}.
 */
public final class Route {

    private static final Route EMPTY = new Route(List.of(), List.of(), List.of(), null, null);

    private final List<Middleware> middleware;

    private final List<Hook> beforeHooks;

    private final List<Hook> afterHooks;

    private final @Nullable Class<?> modelType;

    private final @Nullable ModelSelector modelSelector;

    private Route(
            List<Middleware> middleware,
            List<Hook> beforeHooks,
            List<Hook> afterHooks,
            @Nullable Class<?> modelType,
            @Nullable ModelSelector modelSelector) {
        this.middleware = middleware;
        this.beforeHooks = beforeHooks;
        this.afterHooks = afterHooks;
        this.modelType = modelType;
        this.modelSelector = modelSelector;
    }

    /** Returns a route that does nothing yet. */
    public static Route create() {
        return EMPTY;
    }

    /** Adds middleware inside the middleware so far. */
    public Route use(Middleware... middleware) {
        return new Route(
                join(this.middleware, middleware),
                this.beforeHooks,
                this.afterHooks,
                this.modelType,
                this.modelSelector);
    }

    /** Adds before hooks after those so far. */
    public Route before(Hook... hooks) {
        return new Route(
                this.middleware, join(this.beforeHooks, hooks), this.afterHooks, this.modelType, this.modelSelector);
    }

    /** Adds after hooks after those so far. */
    public Route after(Hook... hooks) {
        return new Route(
                this.middleware, this.beforeHooks, join(this.afterHooks, hooks), this.modelType, this.modelSelector);
    }

    /** Binds a model of this type, in place of any model so far. */
    public Route bind(Class<?> type) {
        return new Route(this.middleware, this.beforeHooks, this.afterHooks, Objects.requireNonNull(type), null);
    }

    /** Binds a model of the selected type, in place of any model so far. */
    public Route bind(ModelSelector selector) {
        return new Route(this.middleware, this.beforeHooks, this.afterHooks, null, Objects.requireNonNull(selector));
    }

    /** Returns a function for a {@code RouterFunction} that runs this route around {@code handler}. */
    public Handler handler(Hook handler) {
        return new Handler(this, Objects.requireNonNull(handler));
    }

    /** Returns the middleware, outermost first. */
    public List<Middleware> middleware() {
        return this.middleware;
    }

    /** Returns the before hooks in running order. */
    public List<Hook> beforeHooks() {
        return this.beforeHooks;
    }

    /** Returns the after hooks in running order. */
    public List<Hook> afterHooks() {
        return this.afterHooks;
    }

    /** Returns the type given to {@link #bind(Class)}, if any. */
    public @Nullable Class<?> modelType() {
        return this.modelType;
    }

    /** Returns the selector given to {@link #bind(ModelSelector)}, if any. */
    public @Nullable ModelSelector modelSelector() {
        return this.modelSelector;
    }

    private static <T> List<T> join(List<T> first, T[] second) {
        return Stream.concat(first.stream(), List.of(second).stream()).toList();
    }

    /** A route with its handler. It fails with an {@link IllegalStateException} where mplus is switched off. */
    public static final class Handler implements HandlerFunction<ServerResponse> {

        private final Route route;

        private final Hook hook;

        private Handler(Route route, Hook hook) {
            this.route = route;
            this.hook = hook;
        }

        /** Returns the route. */
        public Route route() {
            return this.route;
        }

        /** Returns the handler that the route runs around. */
        public Hook hook() {
            return this.hook;
        }

        @Override
        public ServerResponse handle(ServerRequest request) throws Exception {
            return RuntimeLookup.routeRunner(request.servletRequest()).filter(request, this);
        }
    }
}
