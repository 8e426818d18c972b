package io.github.mplus.internal.run;

import io.github.mplus.internal.plan.Declarations;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Calls a controller method without what Spring's adapter prepares for each call: a model, binders and asynchronous
 * processing. That is only for a method that can use none of them, since mplus supplies all its arguments and its
 * result is a body. The call, the arguments and the writing stay Spring's.
 */
final class DirectCalls {

    private final Map<HandlerMethod, Optional<Call>> calls = new ConcurrentHashMap<>();

    private final Map<RequestMappingHandlerAdapter, Boolean> plainAdapters = new ConcurrentHashMap<>();

    /** Returns an adapter that does the same for this handler as the given one, which it may be. */
    @SuppressWarnings("ReferenceEquality")
    HandlerAdapter shorten(HandlerAdapter adapter, Object handler) {
        if (adapter.getClass() != RequestMappingHandlerAdapter.class || !(handler instanceof HandlerMethod method)) {
            return adapter;
        }
        // Only a mapping's own method is the same from one request to the next.
        HandlerMethod mapped = method.getResolvedFromHandlerMethod();
        if (mapped == null) {
            return adapter;
        }
        Optional<Call> call = this.calls.get(mapped);
        if (call == null) {
            call = Optional.ofNullable(plan((RequestMappingHandlerAdapter) adapter, method));
            this.calls.put(mapped, call);
        }
        return call.isPresent() && call.get().spring == adapter ? call.get() : adapter;
    }

    private @Nullable Call plan(RequestMappingHandlerAdapter adapter, HandlerMethod method) {
        if (!this.plainAdapters.computeIfAbsent(adapter, DirectCalls::isPlain) || needsMore(method)) {
            return null;
        }
        for (MethodParameter parameter : method.getMethodParameters()) {
            HandlerMethodArgumentResolver resolver = Objects.requireNonNull(adapter.getArgumentResolvers()).stream()
                    .filter(it -> it.supportsParameter(parameter))
                    .findFirst()
                    .orElse(null);
            if (resolver == null || !resolver.getClass().getName().startsWith("io.github.mplus.internal.")) {
                return null;
            }
        }
        HandlerMethodArgumentResolverComposite arguments =
                new HandlerMethodArgumentResolverComposite().addResolvers(adapter.getArgumentResolvers());
        Results results = new Results(List.copyOf(Objects.requireNonNull(adapter.getReturnValueHandlers())));
        boolean replies =
                method.isVoid() && Stream.of(method.getMethodParameters()).anyMatch(Declarations::isPlusPlus);
        return replies || results.isBody(method.getReturnType()) ? new Call(adapter, arguments, results) : null;
    }

    private static boolean isPlain(RequestMappingHandlerAdapter adapter) {
        ApplicationContext context = adapter.getApplicationContext();
        return context != null
                && Boolean.FALSE.equals(KnownNegotiations.field(adapter, "synchronizeOnSession"))
                && adapter.getSupportedMethods() == null
                && !adapter.isRequireSession()
                && adapter.getCacheControl() == null
                && adapter.getCacheSeconds() < 0
                && adapter.getVaryByRequestHeaders() == null
                && Objects.requireNonNull(adapter.getReturnValueHandlers()).stream()
                        .noneMatch(AsyncHandlerMethodReturnValueHandler.class::isInstance)
                && ControllerAdviceBean.findAnnotatedBeans(context).stream()
                        .noneMatch(advice -> advice.getBeanType() == null || fillsModel(advice.getBeanType()));
    }

    private static boolean needsMore(HandlerMethod method) {
        return method.shouldValidateArguments()
                || method.shouldValidateReturnValue()
                || KotlinDetector.isSuspendingFunction(method.getMethod())
                || AnnotatedElementUtils.hasAnnotation(method.getBeanType(), SessionAttributes.class)
                || fillsModel(method.getBeanType());
    }

    private static boolean fillsModel(Class<?> type) {
        return !MethodIntrospector.selectMethods(type, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)
                .isEmpty();
    }

    private record Call(
            RequestMappingHandlerAdapter spring, HandlerMethodArgumentResolverComposite arguments, Results results)
            implements HandlerAdapter {

        @Override
        public boolean supports(Object handler) {
            return this.spring.supports(handler);
        }

        @Override
        public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
                throws Exception {
            ServletInvocableHandlerMethod method = new ServletInvocableHandlerMethod((HandlerMethod) handler);
            method.setHandlerMethodArgumentResolvers(this.arguments);
            method.setHandlerMethodReturnValueHandlers(this.results);
            method.invokeAndHandle(new ServletWebRequest(request, response), new ModelAndViewContainer());
            return null;
        }
    }

    /** Spring's handlers for one method's results, which it would search anew for each. */
    private static final class Results extends HandlerMethodReturnValueHandlerComposite {

        private final Map<Class<?>, HandlerMethodReturnValueHandler> byClass = new ConcurrentHashMap<>(2);

        Results(List<HandlerMethodReturnValueHandler> handlers) {
            addHandlers(handlers);
        }

        /** Spring chooses by the value's own class, which for {@code Object} or most interfaces may be a future's. */
        boolean isBody(MethodParameter declared) {
            Class<?> type = declared.getParameterType();
            boolean open = type == Object.class
                    || (type.isInterface() && !Collection.class.isAssignableFrom(type) && type != Map.class);
            return !open
                    && supportsReturnType(declared)
                    && select(declared).getClass() == RequestResponseBodyMethodProcessor.class;
        }

        @Override
        public void handleReturnValue(
                @Nullable Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest request)
                throws Exception {
            HandlerMethodReturnValueHandler handler = this.byClass.get(type.getParameterType());
            if (handler == null) {
                handler = KnownNegotiations.around(select(type), type);
                this.byClass.put(type.getParameterType(), handler);
            }
            handler.handleReturnValue(value, type, container, request);
        }

        private HandlerMethodReturnValueHandler select(MethodParameter type) {
            return getHandlers().stream()
                    .filter(it -> it.supportsReturnType(type))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
