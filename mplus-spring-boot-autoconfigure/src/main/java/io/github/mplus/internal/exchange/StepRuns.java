package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.plan.ValueStep;
import io.github.mplus.internal.support.Steps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps that a request has run, through all its dispatches. Decides whether one has to run again. */
public final class StepRuns {

    private volatile @Nullable StepRun last;

    /** Up to this run, no before hook is running any more. Each use of a request's attribute asks for one. */
    private @Nullable StepRun lastIdle;

    /** Spares a step's first run the search through all earlier ones. */
    private @Nullable Set<Object> started;

    StepRuns() {}

    /** Starts a run of a step, unless an earlier one still holds for the route that a {@code PlusPlus} shows. */
    public synchronized @Nullable StepRun start(Object step, StepRun.Role role, PlusPlus pp) {
        StepRun latest = mayHaveRun(step) ? latest(step, role) : null;
        if (latest != null && latest.holdsFor(pp)) {
            return null;
        }
        StepRun run = new StepRun(step, role, this.last);
        this.last = run;
        return run;
    }

    /** Notes a step. One value hook can stand for another, so those are not told by their identity. */
    private boolean mayHaveRun(Object step) {
        if (step instanceof ValueStep) {
            return true;
        }
        if (this.started == null) {
            this.started = Collections.newSetFromMap(new IdentityHashMap<>(4));
        }
        return !this.started.add(step);
    }

    /** Returns a step's latest run. Only that can hold: it may have replaced what earlier ones had put in the context. */
    public @Nullable StepRun latest(Object step, StepRun.Role role) {
        StepRun run = this.last;
        while (run != null && !run.isOf(step, role)) {
            run = run.previous();
        }
        return run;
    }

    /** Returns the names of the hooks that are running, from one of them inwards. */
    public List<String> runningSince(StepRun first) {
        List<String> names = new ArrayList<>();
        for (StepRun run = this.last; run != null && run != first.previous(); run = run.previous()) {
            if (run.isRunningBeforeHook()) {
                names.add(0, Steps.name(run.step()));
            }
        }
        return names;
    }

    /** Returns the innermost before hook that is running in this thread or else, as one that has started it, in any. */
    @Nullable
    StepRun runningHook() {
        StepRun newest = this.last;
        return newest != this.lastIdle ? findRunningHook(newest) : null;
    }

    private @Nullable StepRun findRunningHook(@Nullable StepRun newest) {
        StepRun elsewhere = null;
        for (StepRun run = newest; run != null; run = run.previous()) {
            if (run.isRunningBeforeHook() && run.isInThisThread()) {
                return run;
            }
            if (run.isRunningBeforeHook() && elsewhere == null) {
                elsewhere = run;
            }
        }
        if (elsewhere == null) {
            this.lastIdle = newest;
        }
        return elsewhere;
    }
}
