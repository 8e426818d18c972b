package io.github.mplus.internal.plan;

import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.Route;
import io.github.mplus.internal.bind.ModelPlan;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that mplus does around one handler. A step that is named twice runs once, at its outer place. */
public final class Plan {

    /** Stands for a handler that uses nothing of mplus. */
    public static final Plan NONE = new Plan(Route.create(), null, Set.of(), false);

    private final List<Middleware> middleware;

    private final List<Hook> before;

    private final List<Hook> after;

    private final @Nullable ModelPlan model;

    private final Set<Integer> codes;

    private final boolean throwsFailures;

    private final Map<Plan, Plan> byGroup = new ConcurrentHashMap<>(2);

    Plan(Route steps, @Nullable ModelPlan model, Set<Integer> codes, boolean throwsFailures) {
        this.middleware = distinct(steps.middleware()).toList();
        this.before = distinct(steps.beforeHooks()).toList();
        this.after = distinct(steps.afterHooks()).toList();
        this.model = model;
        this.codes = Collections.unmodifiableSet(new TreeSet<>(codes));
        this.throwsFailures = throwsFailures;
    }

    /** Returns the middleware, outermost first. */
    public List<Middleware> middleware() {
        return this.middleware;
    }

    public List<Hook> before() {
        return this.before;
    }

    public List<Hook> after() {
        return this.after;
    }

    public @Nullable ModelPlan model() {
        return this.model;
    }

    /** Returns the {@link Codes} of the handler, its controller and its steps, in order. */
    public Set<Integer> codes() {
        return this.codes;
    }

    /** Returns whether there is anything for mplus to do. */
    @SuppressWarnings("ReferenceEquality")
    public boolean usesMplus() {
        return this != NONE;
    }

    /** Returns whether the application has an {@code @ExceptionHandler} of its own for bind failures. */
    public boolean throwsFailures() {
        return this.throwsFailures;
    }

    /** Returns this plan with a group's steps around its own. */
    Plan inside(Plan group) {
        Plan merged = this.byGroup.get(group);
        return merged != null ? merged : this.byGroup.computeIfAbsent(group, this::merge);
    }

    private Plan merge(Plan group) {
        Route steps = Route.create();
        for (Plan plan : List.of(group, this)) {
            steps = steps.use(plan.middleware.toArray(Middleware[]::new))
                    .before(plan.before.toArray(Hook[]::new))
                    .after(plan.after.toArray(Hook[]::new));
        }
        Set<Integer> allCodes = new HashSet<>(group.codes);
        allCodes.addAll(this.codes);
        return new Plan(
                steps,
                this.model != null ? this.model : group.model,
                allCodes,
                this.throwsFailures || group.throwsFailures);
    }

    private static <T> Stream<T> distinct(List<T> steps) {
        Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>(steps.size()));
        return steps.stream().filter(seen::add);
    }
}
