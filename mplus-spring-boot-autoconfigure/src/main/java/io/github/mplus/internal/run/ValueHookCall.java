package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.RefusedException;
import io.github.mplus.internal.exchange.StepRun;
import io.github.mplus.internal.exchange.StepRuns;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.plan.ValueStep;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.Reply;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.reply.Responses;
import io.github.mplus.internal.support.Steps;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** Runs a value hook for a visit, unless a run holds already. Whoever asks does not go on past its refusal. */
final class ValueHookCall {

    /** Hooks that wait for each other in two threads must not do so for good. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ValueStep step;

    private final Visit visit;

    private final InternalPlusPlus pp;

    ValueHookCall(ValueStep step, Visit visit, InternalPlusPlus pp) {
        this.step = step;
        this.visit = visit;
        this.pp = pp;
    }

    /** Runs the hook as a declared step. As any hook, it is passed over by a forward of its own. */
    void runDeclared() {
        StepRun run = run();
        if (outcome(run) == StepRun.Outcome.REFUSED) {
            refuse(run.thrown());
        }
    }

    /** Returns the hook's value. */
    @Nullable
    Object value() {
        StepRun run = run();
        StepRun.Outcome outcome = outcome(run);
        if (outcome == StepRun.Outcome.RUNNING) {
            refuse(new IllegalStateException("A value hook needs its own value: "
                    + String.join(" -> ", this.visit.exchange().steps().runningSince(run)) + " -> "
                    + Steps.name(this.step)));
        } else if (outcome == StepRun.Outcome.REFUSED) {
            refuse(run.thrown());
        }
        StepRun caller = this.visit.exchange().runningHook();
        if (caller != null) {
            caller.relyOn(run);
        }
        return run.value();
    }

    private StepRun run() {
        StepRuns runs = this.visit.exchange().steps();
        StepRun run;
        boolean started;
        synchronized (runs) {
            run = this.visit.values().find(this.step);
            if (run != null) {
                return run;
            }
            started = runs.start(this.step, StepRun.Role.BEFORE, this.pp) != null;
            run = Objects.requireNonNull(runs.latest(this.step, StepRun.Role.BEFORE));
            this.visit.values().add(run);
        }
        if (started) {
            execute(run);
        }
        return run;
    }

    /** A success that waits steps aside meanwhile: its author is about to be cut off if the hook refuses. */
    private void execute(StepRun run) {
        ReplySlot slot = this.pp.slot();
        Reply waiting = slot.pending();
        Reply success = waiting != null && waiting.status() < 400 ? slot.take() : null;
        Object value = null;
        Throwable thrown = null;
        boolean passed = false;
        try {
            value = call();
            passed = true;
        } catch (Exception | Error ex) {
            thrown = RefusedException.isBehind(ex) ? null : ex;
        }
        run.end(passed ? StepRun.Outcome.PASSED : StepRun.Outcome.REFUSED, value, thrown);
        if (success != null && passed) {
            this.pp.send(success);
        } else if (success != null && (slot.pending() != null || !slot.isAnswered())) {
            Responses.withdraw(this.visit.response(), HttpServletResponse.SC_OK);
        }
    }

    /** The caller may be any step, so what the hook does to the response has to be told from what was done before. */
    private @Nullable Object call() throws Exception {
        ReplySlot slot = this.pp.slot();
        boolean wasAnswered = slot.isAnswered();
        boolean wasAborted = this.pp.isAborted();
        boolean wasRefused = this.visit.values().isRefused();
        int dropped = slot.dropped();
        int forwards = this.visit.forwards();
        int statusSet = slot.statusSet();
        Object caller = slot.runs(this.step);
        ResponseWatch watch = new ResponseWatch(this.visit, this.pp);
        GuardedAttributes attributes = GuardedAttributes.expose(this.pp.response());
        watch.startStep();
        try {
            Object value = this.step.value(this.pp);
            boolean answered = slot.isAnswered() != wasAnswered || watch.findsRefusal() || slot.dropped() != dropped;
            Assert.state(
                    !(answered && wasAnswered),
                    () -> Steps.name(this.step) + " has refused a request that had already been answered");
            if (answered && this.visit.isHandling() && this.visit.forwards() == forwards) {
                // The handler may catch the refusal, and go on to its own status and body.
                slot.settle();
            }
            if (!wasRefused && this.visit.values().isRefused()) {
                // The hook has caught the refusal of another.
                refuse(answered ? null : this.visit.values().takeThrown());
            }
            if (answered || this.pp.isAborted() != wasAborted) {
                throw new RefusedException(this.step);
            }
            return value;
        } finally {
            watch.endStep();
            if (attributes != null) {
                attributes.restore();
            }
            slot.runs(caller);
            if (slot.statusSet() == 0) {
                slot.statusSet(statusSet);
            }
        }
    }

    private void refuse(@Nullable Throwable thrown) {
        this.visit.values().refuse(thrown);
        ReflectionUtils.rethrowRuntimeException(thrown != null ? thrown : new RefusedException(this.step));
    }

    private StepRun.Outcome outcome(StepRun run) {
        try {
            return run.await(PATIENCE);
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for " + Steps.name(this.step), ex);
        }
    }
}
