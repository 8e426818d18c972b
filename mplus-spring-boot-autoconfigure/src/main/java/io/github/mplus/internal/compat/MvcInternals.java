package io.github.mplus.internal.compat;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.http.HttpInputMessage;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What Spring MVC knows and has no public way to tell. */
public final class MvcInternals {

    private static final @Nullable Field ADVICE = PrivateMembers.open(
            ReflectionUtils.findField(RequestMappingHandlerAdapter.class, "requestResponseBodyAdvice", List.class),
            "RequestMappingHandlerAdapter.requestResponseBodyAdvice",
            "@Bind passes only the RequestBodyAdvice that is a @ControllerAdvice bean");

    private static final @Nullable Field ATTRIBUTES = PrivateMembers.open(
            ReflectionUtils.findField(RequestContextHolder.class, "requestAttributesHolder", ThreadLocal.class),
            "RequestContextHolder.requestAttributesHolder",
            "a hook must refuse through PlusPlus or its response, and not through an injected one");

    private static final @Nullable Field STREAMING = PrivateMembers.open(
            ReflectionUtils.findField(ShallowEtagHeaderFilter.class, "STREAMING_ATTRIBUTE", String.class),
            "ShallowEtagHeaderFilter.STREAMING_ATTRIBUTE",
            "after hooks run too late to set the headers of a stream");

    private static final ClassValue<Boolean> UNTOUCHED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getNestHost() == AbstractMessageConverterMethodArgumentResolver.class;
        }
    };

    private MvcInternals() {}

    /** Registers what this package reaches by reflection. */
    public static void registerHints(ReflectionHints hints) {
        Stream.of(ADVICE, ATTRIBUTES, STREAMING).filter(Objects::nonNull).forEach(hints::registerField);
        Stream.ofNullable(ServletAdapters.CHOICE).forEach(it -> hints.registerMethod(it, ExecutableMode.INVOKE));
        AdviceViews.registerHints(hints);
    }

    /** Returns an adapter's body advice, for which it has only setters, or {@code null} if that cannot be read. */
    public static @Nullable List<?> bodyAdvice(RequestMappingHandlerAdapter adapter) {
        return ADVICE != null ? (List<?>) ReflectionUtils.getField(ADVICE, adapter) : null;
    }

    /**
     * Returns the variable of {@link RequestContextHolder} that takes precedence. Its setter would also clear the
     * attributes that child threads inherit, and nothing tells whether there are any to put back.
     */
    @SuppressWarnings("unchecked")
    public static ThreadLocal<RequestAttributes> requestAttributes() {
        return ATTRIBUTES != null
                ? (ThreadLocal<RequestAttributes>) Objects.requireNonNull(ReflectionUtils.getField(ATTRIBUTES, null))
                : new ThreadLocal<>();
    }

    /** Returns whether Spring is about to start a stream of any kind, which it tells only its filter for ETags. */
    public static boolean startsStream(HttpServletRequest request) {
        return STREAMING != null
                && ReflectionUtils.getField(STREAMING, null) instanceof String attribute
                && request.getAttribute(attribute) != null;
    }

    /** Returns whether a message is the request as Spring hands it to the first advice, and not an advice's own. */
    public static boolean isUntouched(HttpInputMessage message) {
        return UNTOUCHED.get(message.getClass());
    }
}
