package io.github.mplus.internal.compat;

import com.fasterxml.jackson.annotation.JsonView;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Finds the view that an advice has chosen, by methods that only some versions of Spring have. */
public final class AdviceViews {

    private static final @Nullable Method READ_HINTS = ReflectionUtils.findMethod(
            RequestBodyAdvice.class, "determineReadHints", MethodParameter.class, Type.class, Class.class);

    private static final @Nullable Method WRITE_HINTS = ReflectionUtils.findMethod(
            ResponseBodyAdvice.class,
            "determineWriteHints",
            Object.class,
            MethodParameter.class,
            MediaType.class,
            Class.class);

    private AdviceViews() {}

    /** Advice gives Jackson 2 a view in a message of a class that is on its way out, and Jackson 3 one as a hint. */
    public static @Nullable Class<?> forReading(
            RequestBodyAdvice advice,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<?> converter) {
        Method getter = ClassUtils.getMethodIfAvailable(message.getClass(), "getDeserializationView");
        Object chosen = getter != null ? ReflectionUtils.invokeMethod(getter, message) : null;
        if (chosen == null
                && READ_HINTS != null
                && SmartHttpMessageConverter.class.isAssignableFrom(converter)
                && ReflectionUtils.invokeMethod(READ_HINTS, advice, parameter, type, converter)
                        instanceof Map<?, ?> hints) {
            chosen = hints.get(JsonView.class.getName());
        }
        return chosen instanceof Class<?> view ? view : null;
    }

    /** Returns the view that advice gives Jackson 3. For Jackson 2 it wraps the body. */
    public static @Nullable Class<?> forWriting(
            ResponseBodyAdvice<?> advice, @Nullable Object body, MethodParameter result, Class<?> converter) {
        return WRITE_HINTS != null
                        && SmartHttpMessageConverter.class.isAssignableFrom(converter)
                        && ReflectionUtils.invokeMethod(
                                        WRITE_HINTS, advice, body, result, MediaType.APPLICATION_JSON, converter)
                                instanceof Map<?, ?> hints
                        && hints.get(JsonView.class.getName()) instanceof Class<?> view
                ? view
                : null;
    }

    static void registerHints(ReflectionHints hints) {
        hints.registerType(ResponseBodyAdvice.class, MemberCategory.INVOKE_PUBLIC_METHODS);
        hints.registerType(RequestBodyAdvice.class, MemberCategory.INVOKE_PUBLIC_METHODS);
        hints.registerType(
                TypeReference.of("org.springframework.http.converter.json.MappingJacksonInputMessage"),
                MemberCategory.INVOKE_PUBLIC_METHODS);
    }
}
