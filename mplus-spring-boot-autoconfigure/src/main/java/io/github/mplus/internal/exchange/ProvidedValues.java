package io.github.mplus.internal.exchange;

import io.github.mplus.internal.plan.ValueStep;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runs of the value hooks that one visit has asked for, and whether one of them has refused. */
public final class ProvidedValues {

    private List<StepRun> runs = List.of();

    private volatile boolean refused;

    private volatile @Nullable Throwable thrown;

    ProvidedValues() {}

    /** Returns the run that gives this visit a hook's value, if any. */
    public synchronized @Nullable StepRun find(ValueStep step) {
        for (StepRun run : this.runs) {
            if (run.isOf(step, StepRun.Role.BEFORE)) {
                return run;
            }
        }
        return null;
    }

    public synchronized void add(StepRun run) {
        if (this.runs.isEmpty()) {
            this.runs = new ArrayList<>(2);
        }
        this.runs.add(run);
    }

    /** Notes a refusal, with the hook's exception if it has thrown one. */
    public void refuse(@Nullable Throwable ex) {
        this.thrown = ex;
        this.refused = true;
    }

    public boolean isRefused() {
        return this.refused;
    }

    /** Throws what has ended a step, unless that was a value hook's reply. A hook's exception is thrown as it was. */
    public void rethrowUnlessRefusal(Exception ex) throws Exception {
        if (ex instanceof UndeclaredThrowableException
                && this.thrown instanceof Exception own
                && own.equals(ex.getCause())) {
            throw own;
        }
        if (!this.refused || !RefusedException.isBehind(ex)) {
            throw ex;
        }
    }

    /** Hands over the exception of a refusal, which whoever has asked for the value may have caught. */
    public @Nullable Throwable takeThrown() {
        if (!this.refused) {
            return null;
        }
        Throwable ex = this.thrown;
        this.thrown = null;
        return ex;
    }
}
