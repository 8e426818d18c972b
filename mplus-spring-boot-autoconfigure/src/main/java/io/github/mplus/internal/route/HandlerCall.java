package io.github.mplus.internal.route;

import io.github.mplus.Route;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.Recipient;
import io.github.mplus.internal.reply.ReplySlot;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.EntityResponse;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** Calls a handler through Spring's own adapter, and makes whatever comes of it the route's reply. */
final class HandlerCall implements Chain.Handler, CallableProcessingInterceptor, DeferredResultProcessingInterceptor {

    /** Spring sets this just before it starts any kind of stream. */
    private static final String STREAMING = ShallowEtagHeaderFilter.class.getName() + ".STREAMING";

    private final HandlerAdapter adapter;

    private final Object handler;

    private final Recipient pp;

    private final GuardedResponse guard;

    private final Chain chain;

    private @Nullable ModelAndView view;

    private boolean suspended;

    HandlerCall(HandlerAdapter adapter, Object handler, Dispatch dispatch, Chain chain) {
        this.adapter = adapter;
        this.handler = handler;
        this.pp = dispatch.pp();
        this.guard = dispatch.guard();
        this.chain = chain;
    }

    /** Takes a returned body: into memory, where it waits for the after hooks, unless it is a stream. */
    static void takeBody(GuardedResponse guard, @Nullable Object body) {
        Object first = body instanceof List<?> list && !list.isEmpty() ? list.get(0) : body;
        if (first instanceof Resource
                || first instanceof ResourceRegion
                || body instanceof BaseStream
                || body instanceof Iterator
                || body instanceof InputStream) {
            guard.passBody();
        } else if (body != null) {
            guard.holdBody();
        }
    }

    @Override
    public boolean handle() throws Exception {
        if (this.handler instanceof Route.Handler function) {
            this.chain.call(function.hook());
            return true;
        }
        this.pp.slot().runs(this.handler);
        WebAsyncManager async = WebAsyncUtils.getAsyncManager(this.pp.request());
        if (!(this.handler instanceof HandlerMethod method)
                || method.getMethod().getReturnType() != void.class) {
            this.guard.expectValue(this::runAfterHooksEarly, !(this.handler instanceof HandlerMethod));
            async.registerCallableInterceptor(HandlerCall.class, this);
            async.registerDeferredResultInterceptor(HandlerCall.class, this);
        }
        boolean returned = false;
        try {
            this.view = this.adapter.handle(this.pp.request(), this.guard, observed(this.handler));
            returned = true;
        } catch (Answered ex) {
            returned = true;
        } catch (AfterHookFailure ex) {
            throw ex.reason;
        } finally {
            this.suspended = async.isConcurrentHandlingStarted();
            if (!this.suspended) {
                this.guard.handlerEnded(returned);
            }
        }
        if (this.view != null && this.view.hasView() && !this.guard.passes()) {
            this.view = null;
        }
        return !this.suspended;
    }

    /** Returns whether the handler's work goes on in another thread. */
    boolean isSuspended() {
        return this.suspended;
    }

    /** Hands over the view for Spring to render, unless there is another reply. It may forward to a route that replies. */
    @Nullable
    ModelAndView takeView() {
        if (this.view == null || this.pp.slot().pending() != null) {
            return null;
        }
        this.pp.slot().take();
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

    /** A stage of a future that is already complete runs, and may reply, in this thread; it leaves nothing to drop. */
    private void beforeAsync(boolean endedEmpty) throws Exception {
        ReplySlot slot = this.pp.slot();
        if (slot.hasReplyFromThisThread()) {
            if (!endedEmpty) {
                slot.warnOfDroppedReply();
            }
            throw new Answered();
        }
        if (this.pp.request().getAttribute(STREAMING) != null) {
            slot.claim();
            this.chain.runAfterHooks();
            slot.stream();
        }
    }

    /** A function's body does not pass a {@code ResponseBodyAdvice}. */
    private Object observed(Object target) {
        if (!(target instanceof HandlerFunction<?> function)) {
            return target;
        }
        return (HandlerFunction<ServerResponse>) request -> {
            ServerResponse response = function.handle(request);
            if (response instanceof EntityResponse<?> entity && !(entity.entity() instanceof CompletionStage)) {
                takeBody(this.guard, entity.entity());
            }
            return response;
        };
    }

    private void runAfterHooksEarly() {
        try {
            this.chain.runAfterHooks();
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
