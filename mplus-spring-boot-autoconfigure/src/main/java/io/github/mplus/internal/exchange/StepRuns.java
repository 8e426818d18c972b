package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import org.jspecify.annotations.Nullable;

/** The steps that a request has run, through all its dispatches. Decides whether one has to run again. */
public final class StepRuns {

    private volatile @Nullable StepRun last;

    StepRuns() {}

    /** Starts a run of a step, unless an earlier one still holds for the route that a {@code PlusPlus} shows. */
    public synchronized @Nullable StepRun start(Object step, StepRun.Role role, PlusPlus pp) {
        for (StepRun run = this.last; run != null; run = run.previous()) {
            if (run.spares(step, role, pp)) {
                return null;
            }
        }
        StepRun run = new StepRun(step, role, this.last);
        this.last = run;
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
