package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import org.jspecify.annotations.Nullable;

/** The steps that a request has run, through all its dispatches. Decides whether one has to run again. */
public final class StepRuns {

    private volatile @Nullable StepRun last;

    StepRuns() {}

    /** Starts a run of a step, unless an earlier one still holds for the route that a {@code PlusPlus} shows. */
    public synchronized @Nullable StepRun start(Object step, StepRun.Role role, PlusPlus pp) {
        StepRun latest = latest(step, role);
        if (latest != null && latest.holdsFor(pp)) {
            return null;
        }
        StepRun run = new StepRun(step, role, this.last);
        this.last = run;
        return run;
    }

    /** Only this one can hold: it may have replaced what earlier runs of the step had put in the context. */
    private @Nullable StepRun latest(Object step, StepRun.Role role) {
        StepRun run = this.last;
        while (run != null && !run.isOf(step, role)) {
            run = run.previous();
        }
        return run;
    }

    /** Returns the innermost before hook that is running, if any. */
    @Nullable
    StepRun runningHook() {
        StepRun run = this.last;
        while (run != null && !run.isRunningBeforeHook()) {
            run = run.previous();
        }
        return run;
    }
}
