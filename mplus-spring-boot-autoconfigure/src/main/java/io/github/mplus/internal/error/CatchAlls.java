package io.github.mplus.internal.error;

import io.github.mplus.internal.support.Causes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Takes a code past the {@code @ExceptionHandler}s that match it only because they match every exception. */
final class CatchAlls {

    private static final Set<Class<?>> GENERAL = Set.of(Throwable.class, Exception.class, RuntimeException.class);

    private final Map<Class<?>, ExceptionHandlerMethodResolver> ofControllers = new ConcurrentHashMap<>();

    /**
     * Has the exception answered, if Spring would give it to a catch-all: by the next handler that is meant for it, or
     * else by mplus. Returns {@code null} to leave it to Spring.
     */
    @Nullable
    ModelAndView bypass(
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable Object handler,
            Exception ex,
            BooleanSupplier mplus) {
        boolean passed = false;
        for (ExceptionHandlerExceptionResolver spring : resolvers(request)) {
            for (Candidate candidate : candidates(spring, handler)) {
                for (Throwable cause : Causes.of(ex)) {
                    ExceptionHandlerMappingInfo found = candidate.methods.resolveExceptionMapping(cause, MediaType.ALL);
                    if (found != null && isMeantFor(found, cause)) {
                        return passed ? invoke(spring, candidate, found, request, response, handler, ex, mplus) : null;
                    }
                    passed |=
                            found != null && found.getExceptionTypes().stream().anyMatch(GENERAL::contains);
                }
            }
        }
        return passed && mplus.getAsBoolean() ? new ModelAndView() : null;
    }

    private static boolean isMeantFor(ExceptionHandlerMappingInfo method, Throwable ex) {
        return method.getExceptionTypes().stream().anyMatch(type -> !GENERAL.contains(type) && type.isInstance(ex));
    }

    private static @Nullable ModelAndView invoke(
            ExceptionHandlerExceptionResolver spring,
            Candidate candidate,
            ExceptionHandlerMappingInfo method,
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable Object handler,
            Exception ex,
            BooleanSupplier mplus) {
        ModelAndView answer = new OneHandler(spring, candidate.bean.get(), method.getHandlerMethod())
                .resolveException(request, response, handler, ex);
        // A handler may decline, by throwing the exception again.
        return answer == null && mplus.getAsBoolean() ? new ModelAndView() : answer;
    }

    /** Returns the controller and the advice that applies to it, in the order in which Spring asks them. */
    private List<Candidate> candidates(ExceptionHandlerExceptionResolver spring, @Nullable Object handler) {
        List<Candidate> candidates = new ArrayList<>();
        Class<?> controller = null;
        if (handler instanceof HandlerMethod method) {
            candidates.add(new Candidate(
                    method::getBean,
                    this.ofControllers.computeIfAbsent(method.getBeanType(), ExceptionHandlerMethodResolver::new)));
            controller = Proxy.isProxyClass(method.getBeanType())
                    ? AopUtils.getTargetClass(method.getBean())
                    : method.getBeanType();
        }
        for (Map.Entry<ControllerAdviceBean, ExceptionHandlerMethodResolver> advice :
                spring.getExceptionHandlerAdviceCache().entrySet()) {
            if (advice.getKey().isApplicableToBeanType(controller)) {
                candidates.add(new Candidate(advice.getKey()::resolveBean, advice.getValue()));
            }
        }
        return candidates;
    }

    private static List<ExceptionHandlerExceptionResolver> resolvers(HttpServletRequest request) {
        ApplicationContext context = RequestContextUtils.findWebApplicationContext(request);
        if (context == null) {
            return List.of();
        }
        return BeanFactoryUtils.beansOfTypeIncludingAncestors(context, HandlerExceptionResolver.class, true, false)
                .values()
                .stream()
                .sorted(AnnotationAwareOrderComparator.INSTANCE)
                .flatMap(it -> it instanceof HandlerExceptionResolverComposite composite
                        ? composite.getExceptionResolvers().stream()
                        : Stream.of(it))
                .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                .map(ExceptionHandlerExceptionResolver.class::cast)
                .toList();
    }

    private record Candidate(Supplier<Object> bean, ExceptionHandlerMethodResolver methods) {}

    /** Calls one method, with the arguments and the treatment of its result that Spring's resolver would give it. */
    private static final class OneHandler extends ExceptionHandlerExceptionResolver {

        private final ServletInvocableHandlerMethod method;

        OneHandler(ExceptionHandlerExceptionResolver spring, Object bean, Method method) {
            this.method = new ServletInvocableHandlerMethod(bean, method, spring.getApplicationContext());
            setArgumentResolvers(
                    Objects.requireNonNull(spring.getArgumentResolvers()).getResolvers());
            setReturnValueHandlers(
                    Objects.requireNonNull(spring.getReturnValueHandlers()).getHandlers());
        }

        @Override
        protected ServletInvocableHandlerMethod getExceptionHandlerMethod(
                @Nullable HandlerMethod handler, Exception exception, ServletWebRequest request) {
            return this.method;
        }
    }
}
