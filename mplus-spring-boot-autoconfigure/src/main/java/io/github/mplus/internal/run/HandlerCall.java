package io.github.mplus.internal.run;

import io.github.mplus.internal.compat.MvcInternals;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.PlainReplies;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.reply.ReturnedBody;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.EntityResponse;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** Calls a handler through Spring's own adapter, and makes whatever comes of it the route's reply. */
final class HandlerCall implements Chain.Handler, CallableProcessingInterceptor, DeferredResultProcessingInterceptor {

    private final HandlerAdapter adapter;

    private final boolean hasLastAdvice;

    private final Object handler;

    private final Visit visit;

    private final PlainReplies replies;

    private @Nullable Chain chain;

    private @Nullable ModelAndView view;

    HandlerCall(HandlerAdapter adapter, boolean hasLastAdvice, Object handler, Visit visit, PlainReplies replies) {
        this.hasLastAdvice = hasLastAdvice;
        this.replies = replies;
        this.adapter = adapter;
        this.handler = handler;
        this.visit = visit;
    }

    @Override
    public boolean handle(Chain caller) throws Exception {
        this.chain = caller;
        this.visit.slot().runs(this.handler);
        HttpServletRequest request = this.visit.pp().request();
        GuardedResponse guard = this.visit.guard();
        WebAsyncManager async = WebAsyncUtils.getAsyncManager(request);
        ReturnedBody body = new ReturnedBody(
                guard,
                request,
                this.handler,
                this::runAfterHooksEarly,
                this.replies.follow(this.visit.pp(), this.visit.plan().envelopeMode()),
                this.hasLastAdvice);
        if (body.isExpected()) {
            async.registerCallableInterceptor(HandlerCall.class, this);
            async.registerDeferredResultInterceptor(HandlerCall.class, this);
        }
        guard.expect(body);
        try {
            this.view = this.adapter.handle(request, guard, observed(body));
        } catch (Answered ex) {
            this.view = null;
        } catch (AfterHookFailure ex) {
            throw ex.reason;
        } finally {
            if (async.isConcurrentHandlingStarted()) {
                this.visit.suspend();
            } else {
                guard.expect(null);
            }
        }
        if (this.visit.awaitsResult()) {
            return false;
        }
        body.makeReply(this.view != null);
        if (this.view != null && this.view.hasView() && !guard.passes()) {
            this.view = null;
        }
        if (this.view != null && this.view.hasView()) {
            this.visit.resultInView(this.view.isReference() ? this.view.getViewName() : this.view.getView());
        }
        return true;
    }

    /** Hands over the view for Spring to render, unless there is another reply. It may forward to a route that replies. */
    @Nullable
    ModelAndView takeView() {
        ReplySlot slot = this.visit.slot();
        if (this.view == null || slot.pending() != null || this.visit.hasFailed()) {
            return null;
        }
        slot.reopen();
        return this.view;
    }

    @Override
    public <T> void beforeConcurrentHandling(NativeWebRequest request, Callable<T> task) throws Exception {
        beforeAsync(false);
    }

    @Override
    public <T> void beforeConcurrentHandling(NativeWebRequest request, DeferredResult<T> result) throws Exception {
        beforeAsync(result.hasResult() && result.getResult() == null);
    }

    /**
     * Keeps asynchronous work from starting if the handler has replied already, since its result would be dropped.
     *
     * @param endedEmpty whether the work is a future that is complete and has no value. Its last stage gave the reply
     *     in this thread, so no result is lost and there is nothing to warn of
     */
    private void beforeAsync(boolean endedEmpty) throws Exception {
        ReplySlot slot = this.visit.slot();
        if (slot.hasReplyFromThisThread()) {
            if (!endedEmpty) {
                slot.warnOfDroppedReply();
            }
            throw new Answered();
        }
        if (MvcInternals.startsStream(this.visit.pp().request())) {
            slot.claim();
            Objects.requireNonNull(this.chain).runAfterHooks();
            slot.stream();
        }
    }

    /** A function's body does not pass a {@code ResponseBodyAdvice}. */
    private Object observed(ReturnedBody body) {
        if (!(this.handler instanceof HandlerFunction<?> function)) {
            return this.handler;
        }
        return (HandlerFunction<ServerResponse>) request -> {
            ServerResponse response = function.handle(request);
            if (response instanceof EntityResponse<?> entity && !(entity.entity() instanceof CompletionStage)) {
                this.visit.offerResult(entity.entity());
                body.take(entity.entity());
            }
            return response;
        };
    }

    private void runAfterHooksEarly() {
        try {
            Objects.requireNonNull(this.chain).runAfterHooks();
            this.visit.leaveGate();
        } catch (Exception ex) {
            throw new AfterHookFailure(ex);
        }
    }

    /** Keeps asynchronous work from starting once there is a reply. */
    private static final class Answered extends RuntimeException {

        Answered() {
            super("The request has already been answered", null, false, false);
        }
    }

    /** Carries a hook's checked exception through Spring's writing. */
    private static final class AfterHookFailure extends RuntimeException {

        private final Exception reason;

        AfterHookFailure(Exception reason) {
            super("An after hook failed", reason, false, false);
            this.reason = reason;
        }
    }
}
