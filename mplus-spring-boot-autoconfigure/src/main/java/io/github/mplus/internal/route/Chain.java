package io.github.mplus.internal.route;

import io.github.mplus.BindFailure;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Recipient;
import io.github.mplus.internal.reply.Steps;
import java.util.concurrent.atomic.AtomicBoolean;

/** One run through a plan: middleware, before hooks, binding, the handler, after hooks. */
final class Chain {

    private final Plan plan;

    private final Recipient pp;

    private final Progress progress;

    private final CodeReplies codes;

    private final AtomicBoolean afterHooksStarted;

    Chain(Plan plan, Recipient pp, Progress progress, CodeReplies codes) {
        this(plan, pp, progress, codes, new AtomicBoolean());
    }

    private Chain(Plan plan, Recipient pp, Progress progress, CodeReplies codes, AtomicBoolean afterHooksStarted) {
        this.afterHooksStarted = afterHooksStarted;
        this.plan = plan;
        this.pp = pp;
        this.progress = progress;
        this.codes = codes;
    }

    /** Returns the rest of this run, for the dispatch that brings an asynchronous result. */
    Chain through(Recipient resumed) {
        return new Chain(this.plan, resumed, this.progress, this.codes, this.afterHooksStarted);
    }

    /** Runs everything around a handler. */
    void run(Handler handler) throws Exception {
        this.progress.enterRoute();
        proceed(0, handler);
    }

    /** Runs the after hooks, unless they have run: a stream needs them before its first byte. */
    void runAfterHooks() throws Exception {
        if (this.plan.after.length == 0 || !this.afterHooksStarted.compareAndSet(false, true)) {
            return;
        }
        for (Hook hook : this.plan.after) {
            if (!this.pp.isAborted() && this.progress.startsAfter(hook)) {
                call(hook);
            }
        }
    }

    /** Answers a failure here, which spares the way through Spring's exception handling. Returns whether it did. */
    boolean answer(BindFailure failure) {
        if (this.plan.throwsFailures() || this.pp.slot().isAnswered()) {
            return false;
        }
        this.codes.failure(this.pp, failure);
        return true;
    }

    private void proceed(int position, Handler handler) throws Exception {
        if (isStopped()) {
            return;
        }
        try {
            if (position == this.plan.middleware.length) {
                runInnermost(handler);
            } else if (this.progress.startsMiddleware(this.plan.middleware[position])) {
                new Link(position, handler).enter();
            } else {
                proceed(position + 1, handler);
            }
        } catch (Exception | Error ex) {
            this.pp.slot().retract(this.pp.response());
            throw ex;
        }
    }

    private void runInnermost(Handler handler) throws Exception {
        for (Hook hook : this.plan.before) {
            if (this.progress.startsBefore(hook)) {
                call(hook);
            }
            if (isStopped()) {
                return;
            }
        }
        if (bind() && handler.handle()) {
            runAfterHooks();
        }
    }

    private boolean bind() {
        if (this.plan.model() != null) {
            try {
                this.pp.model();
            } catch (BindFailure failure) {
                if (!answer(failure)) {
                    throw failure;
                }
            }
        }
        return !isStopped();
    }

    /** Calls a hook, or a function's handler, under its name. */
    void call(Hook hook) throws Exception {
        this.pp.slot().runs(hook);
        hook.handle(this.pp);
    }

    private boolean isStopped() {
        return this.pp.slot().isAnswered() || this.pp.isAborted();
    }

    /** What a chain runs around. */
    @FunctionalInterface
    interface Handler {

        /** Calls the handler, and returns whether it has finished; asynchronous work has not. */
        boolean handle() throws Exception;
    }

    /** One middleware's call, and its way to the rest. */
    private final class Link implements Middleware.Next {

        private final int position;

        private final Handler handler;

        private final Middleware middleware;

        private boolean used;

        Link(int position, Handler handler) {
            this.position = position;
            this.handler = handler;
            this.middleware = Chain.this.plan.middleware[position];
        }

        void enter() throws Exception {
            Chain.this.pp.slot().runs(this.middleware);
            try {
                this.middleware.handle(Chain.this.pp, this);
            } finally {
                this.used = true;
            }
        }

        @Override
        public void proceed() throws Exception {
            if (this.used) {
                throw new IllegalStateException("The middleware " + Steps.name(this.middleware)
                        + " called next twice, or after it had returned");
            }
            this.used = true;
            try {
                Chain.this.proceed(this.position + 1, this.handler);
            } finally {
                Chain.this.pp.slot().runs(this.middleware);
            }
        }
    }
}
