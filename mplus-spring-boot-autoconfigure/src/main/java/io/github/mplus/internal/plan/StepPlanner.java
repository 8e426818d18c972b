package io.github.mplus.internal.plan;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Skip;
import io.github.mplus.Use;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.provided.ProvidedParameter;
import io.github.mplus.internal.support.Steps;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Finds the steps that a handler declares, and the value hook for each class that is named or asked for. */
final class StepPlanner {

    private final StepBeans beans;

    private final Map<Class<?>, ValueStep> valueSteps = new ConcurrentHashMap<>();

    StepPlanner(StepBeans beans) {
        this.beans = beans;
    }

    /** Returns a handler's steps in running order, without those that it skips. */
    Declared plan(Declarations declared) {
        Selection selection = new Selection(declared);
        List<Middleware> middleware =
                selection.select(Use.class, Use::value, type -> this.beans.get(type, Middleware.class));
        List<Hook> before = selection.<Before, Hook>select(Before.class, Before::value, this::hook);
        List<Hook> after = selection.<After, Hook>select(After.class, After::value, this::hook);
        for (ProvidedParameter parameter : declared.provided()) {
            parameter.check();
            before.add(valueStep(parameter.hook()));
        }
        return new Declared(route(middleware, before, after), selection.skips());
    }

    /** Returns the steps of a route that holds instances. */
    Route plan(Route route) {
        return route(
                route.middleware(),
                route.beforeHooks().stream().map(StepPlanner::held).toList(),
                route.afterHooks().stream().map(StepPlanner::held).toList());
    }

    /** Not {@code computeIfAbsent}, which would lock the map while a bean is made. */
    ValueStep valueStep(Class<? extends Hook> type) {
        ValueStep step = this.valueSteps.get(type);
        if (step != null) {
            return step;
        }
        checkValueHook(type);
        try {
            step = ValueStep.named(this.beans.get(type, Hook.class));
        } catch (IllegalStateException ex) {
            return ValueStep.missing(type, ex);
        }
        return Objects.requireNonNullElse(this.valueSteps.putIfAbsent(type, step), step);
    }

    static Route route(List<Middleware> middleware, List<Hook> before, List<Hook> after) {
        return Route.create()
                .use(middleware.toArray(Middleware[]::new))
                .before(before.toArray(Hook[]::new))
                .after(after.toArray(Hook[]::new));
    }

    /** A class that is no value hook may stand for a bean that is one. */
    private Hook hook(Class<? extends Hook> type) {
        if (ValueHook.class.isAssignableFrom(type)) {
            return valueStep(type);
        }
        Hook hook = this.beans.get(type, Hook.class);
        if (!ValueHook.class.isAssignableFrom(Steps.classOf(hook))) {
            return hook;
        }
        checkValueHook(Steps.classOf(hook));
        return ValueStep.named(hook);
    }

    private static Hook held(Hook hook) {
        if (!(hook instanceof ValueHook)) {
            return hook;
        }
        checkValueHook(Steps.classOf(hook));
        return ValueStep.held(hook);
    }

    private static void checkValueHook(Class<?> type) {
        Method handle = ClassUtils.getMethodIfAvailable(type, "handle", PlusPlus.class);
        Assert.state(
                handle == null || handle.getDeclaringClass() == ValueHook.class,
                () -> "the value hook " + type.getName() + " overrides handle, which would never run. Move that code"
                        + " into value");
    }

    /** A handler's own steps, and what it skips of its path groups'. */
    record Declared(Route steps, Skips skips) {

        boolean isEmpty() {
            return Plan.all(this.steps).isEmpty() && this.skips.classes().isEmpty();
        }
    }

    /** Applies a handler's {@link Skip}s to its own steps. */
    private static final class Selection {

        private final Declarations declared;

        /** The distance of each skipped class's nearest annotation. */
        private final Map<Class<?>, Integer> skipped = new HashMap<>();

        private final Set<Class<?>> found = new HashSet<>();

        Selection(Declarations declared) {
            this.declared = declared;
            for (Declarations.Placed<Skip> skip : declared.placed(Skip.class)) {
                Stream.of(skip.annotation().value())
                        .forEach(type -> this.skipped.merge(type, skip.distance(), Math::min));
            }
        }

        <A extends Annotation, S> List<S> select(
                Class<A> kind, Function<A, Class<? extends S>[]> classes, Function<Class<? extends S>, S> instances) {
            List<S> steps = new ArrayList<>();
            for (Declarations.Placed<A> placed : this.declared.placed(kind)) {
                for (Class<? extends S> type : classes.apply(placed.annotation())) {
                    S step = instances.apply(type);
                    if (!leavesOut(type, placed) && !leavesOut(Steps.classOf(step), placed)) {
                        steps.add(step);
                    }
                }
            }
            return steps;
        }

        Skips skips() {
            return new Skips(Set.copyOf(this.skipped.keySet()), Set.copyOf(this.found));
        }

        private boolean leavesOut(Class<?> type, Declarations.Placed<?> step) {
            Integer distance = this.skipped.get(type);
            if (distance == null || step.isOnMethod() || distance > step.distance()) {
                return false;
            }
            this.found.add(type);
            return true;
        }
    }
}
