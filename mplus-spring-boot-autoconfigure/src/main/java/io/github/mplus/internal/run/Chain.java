package io.github.mplus.internal.run;

import io.github.mplus.BindFailure;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.Route;
import io.github.mplus.internal.body.NoRoomException;
import io.github.mplus.internal.exchange.ProvidedValues;
import io.github.mplus.internal.exchange.StepRun;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.plan.ValueStep;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.support.Causes;
import io.github.mplus.internal.support.Steps;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Runs the plan of a visit, for any kind of handler: middleware, before hooks, binding, the handler, after hooks. */
final class Chain {

    private final Visit visit;

    private final Plan plan;

    private final InternalPlusPlus pp;

    private final ProvidedValues values;

    private final Handler handler;

    private final CodeReplies codes;

    /** Only a route with steps ahead of its handler has one. */
    private @Nullable ResponseWatch watch;

    Chain(Visit visit, Handler handler, CodeReplies codes) {
        this.visit = visit;
        this.plan = visit.plan();
        this.pp = visit.pp();
        this.values = visit.values();
        this.handler = handler;
        this.codes = codes;
    }

    /** Runs everything around the handler. */
    void run() throws Exception {
        GuardedAttributes attributes = null;
        if (!this.plan.middleware().isEmpty() || !this.plan.before().isEmpty()) {
            this.watch = new ResponseWatch(this.visit, this.pp);
        }
        if (this.watch != null || this.plan.envelopeMode().coversResults()) {
            attributes = GuardedAttributes.expose(this.visit.guard());
        }
        try {
            if (!isStopped()) {
                proceed(0);
            }
        } catch (Exception | Error ex) {
            if (!absorb(ex)) {
                throw ex;
            }
        } finally {
            this.visit.leaveGate();
            if (attributes != null) {
                attributes.restore();
            }
        }
        finish();
    }

    /** Runs the rest, once an asynchronous result has arrived. */
    void resume() throws Exception {
        GuardedAttributes attributes =
                this.plan.envelopeMode().coversResults() ? GuardedAttributes.expose(this.visit.guard()) : null;
        try {
            if (runHandler()) {
                runAfterHooks();
                // Routes that have forwarded to this one have waited with it.
                for (Visit outer = this.visit.outer(); outer != null; outer = outer.outer()) {
                    runAfterHooks(outer.awaitsResult() ? outer.plan().after() : List.of());
                }
            }
        } catch (Exception | Error ex) {
            fail(ex);
            if (!absorb(ex)) {
                throw ex;
            }
        } finally {
            this.visit.leaveGate();
            if (attributes != null) {
                attributes.restore();
            }
        }
        finish();
    }

    /** Runs the after hooks that have not run: a stream needs them before its first byte. */
    void runAfterHooks() throws Exception {
        runAfterHooks(this.plan.after());
    }

    private void proceed(int position) throws Exception {
        try {
            if (position == this.plan.middleware().size()) {
                runInnermost();
                return;
            }
            Middleware middleware = this.plan.middleware().get(position);
            StepRun run = start(middleware, StepRun.Role.MIDDLEWARE);
            if (run != null) {
                new Link(middleware, position).enter(run);
            } else {
                proceed(position + 1);
            }
        } catch (Exception | Error ex) {
            fail(ex);
            throw ex;
        }
    }

    private void runInnermost() throws Exception {
        List<Hook> hooks = this.plan.before();
        for (int i = 0; i < hooks.size(); i++) {
            if (runBeforeHook(hooks.get(i)) == StepRun.Outcome.REFUSED) {
                return;
            }
        }
        if (bind() && runHandler()) {
            runAfterHooks();
        }
    }

    private StepRun.Outcome runBeforeHook(Hook hook) throws Exception {
        if (hook instanceof ValueStep) {
            call(hook);
            return this.values.isRefused() ? StepRun.Outcome.REFUSED : StepRun.Outcome.PASSED;
        }
        StepRun run = start(hook, StepRun.Role.BEFORE);
        if (run == null) {
            return StepRun.Outcome.PASSED;
        }
        StepRun.Outcome outcome = StepRun.Outcome.REFUSED;
        watch().startStep();
        try {
            call(hook);
            enforceRefusal(Chain::hasReplied);
            outcome = outcome();
            return outcome;
        } finally {
            watch().endStep();
            run.end(outcome);
        }
    }

    private boolean bind() throws Exception {
        if (this.plan.model() != null) {
            try {
                this.pp.model();
            } catch (BindFailure failure) {
                if (!answer(failure)) {
                    throw failure;
                }
            } catch (RuntimeException ex) {
                this.values.rethrowUnlessRefusal(ex);
            }
            enforceRefusal(Chain::isStopped);
        }
        return !isStopped() && !this.values.isRefused();
    }

    /** Returns whether the handler has finished, and the after hooks are due. */
    private boolean runHandler() throws Exception {
        boolean finished = false;
        this.visit.handling(true);
        try {
            finished = this.handler.handle(this);
        } catch (Exception ex) {
            this.values.rethrowUnlessRefusal(ex);
        } finally {
            this.visit.handling(this.visit.awaitsResult());
        }
        enforceRefusal(Chain::isNoSuccess);
        return finished;
    }

    private void runAfterHooks(List<Hook> hooks) throws Exception {
        for (int i = 0; i < hooks.size() && !this.pp.isAborted() && !this.values.isRefused(); i++) {
            StepRun run = start(hooks.get(i), StepRun.Role.AFTER);
            if (run != null) {
                call(hooks.get(i));
                enforceRefusal(Chain::isNoSuccess);
                run.end(StepRun.Outcome.PASSED);
            }
        }
    }

    private @Nullable StepRun start(Object step, StepRun.Role role) {
        return this.visit.exchange().steps().start(step, role, this.pp);
    }

    private void call(Hook hook) throws Exception {
        this.pp.slot().runs(hook);
        try {
            if (hook instanceof ValueStep step) {
                new ValueHookCall(step, this.visit, this.pp).runDeclared();
            } else {
                hook.handle(this.pp);
            }
        } catch (Exception ex) {
            this.values.rethrowUnlessRefusal(ex);
        }
    }

    /** Throws a value hook's exception that a step has caught, unless the step has answered in its place. */
    private void enforceRefusal(Predicate<Chain> answered) throws Exception {
        Throwable thrown = this.visit.awaitsResult() ? null : this.values.takeThrown();
        if (thrown != null && !answered.test(this)) {
            ReflectionUtils.rethrowException(thrown);
        }
    }

    /** Returns what has come of the step that has just run. */
    private StepRun.Outcome outcome() {
        return hasReplied() || this.values.isRefused() ? StepRun.Outcome.REFUSED : StepRun.Outcome.PASSED;
    }

    private boolean hasReplied() {
        return isStopped() || watch().findsRefusal();
    }

    private boolean isNoSuccess() {
        return this.pp.status() >= 300;
    }

    private ResponseWatch watch() {
        return Objects.requireNonNull(this.watch);
    }

    private boolean isStopped() {
        return this.pp.slot().isAnswered() || this.pp.isAborted();
    }

    /** Withdraws any success, so that middleware can answer in its place. */
    private void fail(Throwable ex) {
        this.visit.fail(ex);
        if (this.watch != null) {
            this.watch = new ResponseWatch(this.visit, this.pp);
        }
    }

    /** Deals with a body that is refused, and with an exception that came after a refusal. Returns whether it did. */
    private boolean absorb(Throwable ex) {
        ReplySlot slot = this.pp.slot();
        if (slot.cutShortBy() != null) {
            return false;
        }
        if (ex instanceof BindFailure failure && answer(failure)) {
            return true;
        }
        if (ex instanceof NoRoomException full && !slot.isAnswered()) {
            // A catch-all handler would turn "try again" into a server error.
            this.visit.endBy(full);
            this.codes.code(this.pp, full, full);
            return true;
        }
        if (slot.pending() == null) {
            return false;
        }
        if (Causes.isDeliberate(ex)) {
            slot.warnOfDroppedReply();
        } else {
            this.codes.log(this.pp, "failed after it had been answered with status " + this.pp.status(), ex);
        }
        return true;
    }

    /** Answers a failure here, which spares the way through Spring's exception handling. Returns whether it did. */
    private boolean answer(BindFailure failure) {
        if (this.plan.throwsFailures() || this.pp.slot().isAnswered()) {
            return false;
        }
        this.visit.endBy(failure);
        this.codes.failure(this.pp, failure);
        return true;
    }

    /** A router's filter, or a handler that forwards, may have caught what has cut the reply short. */
    private void finish() throws Exception {
        Throwable failure = this.pp.slot().cutShortBy();
        if (failure != null) {
            ReflectionUtils.rethrowException(failure);
        }
        if (!this.visit.exchange().visits().isSuspended()) {
            this.visit.guard().finishOutput();
        }
    }

    /** What a chain runs around. */
    @FunctionalInterface
    interface Handler {

        /** Calls the handler, and returns whether it has finished; asynchronous work has not. */
        boolean handle(Chain chain) throws Exception;

        static Handler of(Route.Handler function) {
            return chain -> {
                chain.call(function.hook());
                return true;
            };
        }
    }

    /** One middleware's call, and its way to the rest. */
    private final class Link implements Middleware.Next {

        private final Middleware middleware;

        private final int position;

        private boolean used;

        private StepRun.Outcome outcome = StepRun.Outcome.REFUSED;

        Link(Middleware middleware, int position) {
            this.middleware = middleware;
            this.position = position;
        }

        void enter(StepRun run) throws Exception {
            Chain.this.pp.slot().runs(this.middleware);
            watch().startStep();
            try {
                this.middleware.handle(Chain.this.pp, this);
                enforceRefusal(Chain::hasReplied);
            } catch (Exception ex) {
                Chain.this.values.rethrowUnlessRefusal(ex);
            } finally {
                watch().endStep();
                this.used = true;
                run.end(this.outcome);
            }
            Throwable caught = Chain.this.visit.unansweredFailure();
            if (caught != null && !hasAnswered()) {
                ReflectionUtils.rethrowException(caught);
            }
            Chain.this.visit.recover();
        }

        @Override
        public void proceed() throws Exception {
            if (this.used) {
                throw new IllegalStateException("The middleware " + Steps.name(this.middleware)
                        + " called next twice, or after it had returned");
            }
            this.used = true;
            this.outcome = outcome();
            watch().endStep();
            try {
                if (this.outcome == StepRun.Outcome.PASSED) {
                    Chain.this.proceed(this.position + 1);
                }
            } finally {
                Chain.this.pp.slot().runs(this.middleware);
            }
        }

        /** An exception that is caught and not answered would end as an empty 200, or as half of a body. */
        private boolean hasAnswered() {
            ReplySlot slot = Chain.this.pp.slot();
            return slot.cutShortBy() == null && (hasReplied() || slot.statusSet() != 0);
        }
    }
}
