package io.github.mplus.internal.routes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;

/** Finds the handlers in a {@link RouterFunction}, with the paths and methods that lead to them. */
final class FunctionalEndpoints implements RouterFunctions.Visitor {

    private final Deque<Conditions> nesting = new ArrayDeque<>();

    private final Listener listener;

    FunctionalEndpoints(Listener listener) {
        this.listener = listener;
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        Conditions conditions = new Conditions();
        predicate.accept(conditions);
        this.nesting.addLast(conditions);
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        this.nesting.removeLast();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        startNested(predicate);
        List<String> paths = List.of("");
        Set<String> methods = new TreeSet<>();
        for (Conditions level : this.nesting) {
            methods.addAll(level.methods);
            if (!level.paths.isEmpty()) {
                paths = paths.stream()
                        .flatMap(outer ->
                                level.paths.stream().map(inner -> outer.replaceFirst("/(\\*\\*)?$", "") + inner))
                        .toList();
            }
        }
        endNested(predicate);
        paths.forEach(path -> this.listener.found(path.isEmpty() ? "/**" : path, methods, handler));
    }

    @Override
    public void resources(Function<ServerRequest, Optional<Resource>> lookupFunction) {}

    @Override
    public void attributes(Map<String, Object> attributes) {}

    @Override
    public void unknown(RouterFunction<?> routerFunction) {}

    /** Hears of each path of each handler. */
    interface Listener {

        void found(String pattern, Set<String> methods, HandlerFunction<?> handler);
    }

    /** The paths and methods that a predicate asks for, each taken as an alternative. */
    private static final class Conditions implements RequestPredicates.Visitor {

        private final List<String> paths = new ArrayList<>();

        private final Set<String> methods = new HashSet<>();

        private int negations;

        @Override
        public void method(Set<HttpMethod> methods) {
            if (this.negations == 0) {
                methods.forEach(method -> this.methods.add(method.name()));
            }
        }

        @Override
        public void path(String pattern) {
            if (this.negations == 0) {
                this.paths.add(pattern);
            }
        }

        @Override
        public void startNegate() {
            this.negations++;
        }

        @Override
        public void endNegate() {
            this.negations--;
        }

        @Override
        @SuppressWarnings({"deprecation", "removal"})
        public void pathExtension(String extension) {}

        @Override
        public void header(String name, String value) {}

        @Override
        public void param(String name, String value) {}

        @Override
        public void version(String version) {}

        @Override
        public void startAnd() {}

        @Override
        public void and() {}

        @Override
        public void endAnd() {}

        @Override
        public void startOr() {}

        @Override
        public void or() {}

        @Override
        public void endOr() {}

        @Override
        public void unknown(RequestPredicate predicate) {}
    }
}
