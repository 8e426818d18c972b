package io.github.mplus.internal.plan;

import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.Route;
import io.github.mplus.Skip;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.reply.EnvelopeMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that mplus does around one handler. A step that is named twice runs once, at its outer place. */
public final class Plan {

    /** Stands for a handler that uses nothing of mplus. */
    public static final Plan NONE = new Plan(Route.create(), Skips.NONE, null, Set.of(), false, EnvelopeMode.OFF);

    private final List<Middleware> middleware;

    private final List<Hook> before;

    private final List<Hook> after;

    private final List<ValueStep> valueSteps;

    private final Skips skips;

    private final @Nullable ModelPlan model;

    private final Set<String> codes;

    private final boolean throwsFailures;

    private final EnvelopeMode envelopeMode;

    private final Map<Plan, Plan> byGroup = new ConcurrentHashMap<>(2);

    Plan(
            Route steps,
            Skips skips,
            @Nullable ModelPlan model,
            Set<String> codes,
            boolean throwsFailures,
            EnvelopeMode envelopeMode) {
        this.envelopeMode = envelopeMode;
        this.middleware = distinct(steps.middleware());
        this.before = distinct(steps.beforeHooks());
        this.after = distinct(steps.afterHooks());
        this.valueSteps = distinct(Stream.concat(this.before.stream(), this.after.stream())
                .filter(ValueStep.class::isInstance)
                .map(ValueStep.class::cast)
                .toList());
        this.skips = skips;
        this.model = model;
        this.codes = Collections.unmodifiableSet(
                new LinkedHashSet<>(codes.stream().sorted(CodeIds.ORDER).toList()));
        this.throwsFailures = throwsFailures;
    }

    /** Returns whether a run of one step is a run of another, too. */
    public static boolean standsFor(Object step, Object other) {
        return step == other
                || (step instanceof ValueStep one && other instanceof ValueStep another && one.standsFor(another));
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

    /** Returns all middleware and hooks. */
    public List<Object> steps() {
        return all(StepPlanner.route(this.middleware, this.before, this.after));
    }

    /** Returns the classes of the steps that {@link Skip} has left out. */
    public Set<Class<?>> skipped() {
        return this.skips.found();
    }

    /** Returns the first value hook of exactly one class, if any. */
    public @Nullable ValueStep valueStep(Class<?> type) {
        for (ValueStep step : this.valueSteps) {
            if (step.getTargetClass() == type) {
                return step;
            }
        }
        return null;
    }

    public @Nullable ModelPlan model() {
        return this.model;
    }

    /** Returns the {@link Codes} of the handler, its controller and its steps, in order. */
    public Set<String> codes() {
        return this.codes;
    }

    /** Returns whether there is anything for mplus to do. */
    @SuppressWarnings("ReferenceEquality")
    public boolean usesMplus() {
        return this != NONE;
    }

    /** Returns whether there are steps or a model, without which the handler must not run. */
    public boolean hasChain() {
        return this.model != null || !this.before.isEmpty() || !this.middleware.isEmpty() || !this.after.isEmpty();
    }

    /** Returns whether the application has an {@code @ExceptionHandler} of its own for bind failures. */
    public boolean throwsFailures() {
        return this.throwsFailures;
    }

    public EnvelopeMode envelopeMode() {
        return this.envelopeMode;
    }

    /** Returns this plan with a group's steps around its own. */
    public Plan inside(Plan group, Planner planner) {
        Plan merged = this.byGroup.get(group);
        return merged != null ? merged : this.byGroup.computeIfAbsent(group, key -> merge(key, planner));
    }

    /** Fails for a value hook that cannot be created, unless a path group has brought an instance. */
    public void checkValueHooks() {
        this.valueSteps.forEach(ValueStep::check);
    }

    /** Returns whether a path group can make a difference to what start-up finds wrong with this plan. */
    public boolean dependsOnGroups() {
        return !this.valueSteps.isEmpty() || !this.skips.classes().isEmpty();
    }

    public Skips skips() {
        return this.skips;
    }

    static List<Object> all(Route steps) {
        List<Object> all = new ArrayList<>(steps.middleware());
        all.addAll(steps.beforeHooks());
        all.addAll(steps.afterHooks());
        return all;
    }

    private Plan merge(Plan group, Planner planner) {
        Route outer = StepPlanner.route(kept(group.middleware), kept(group.before), kept(group.after));
        Set<String> allCodes = new HashSet<>(planner.codes().of("a path group", outer, List.of()));
        allCodes.addAll(this.codes);
        return new Plan(
                outer.use(this.middleware.toArray(Middleware[]::new))
                        .before(this.before.toArray(Hook[]::new))
                        .after(this.after.toArray(Hook[]::new)),
                this.skips.meeting(group.steps()),
                this.model != null ? this.model : group.model,
                allCodes,
                this.throwsFailures || group.throwsFailures,
                this.envelopeMode);
    }

    private <T> List<T> kept(List<T> steps) {
        return steps.stream().filter(step -> !this.skips.leavesOut(step)).toList();
    }

    private static <T> List<T> distinct(List<T> steps) {
        List<T> distinct = new ArrayList<>();
        for (T step : steps) {
            if (distinct.stream().noneMatch(earlier -> standsFor(earlier, step))) {
                distinct.add(step);
            }
        }
        return List.copyOf(distinct);
    }
}
