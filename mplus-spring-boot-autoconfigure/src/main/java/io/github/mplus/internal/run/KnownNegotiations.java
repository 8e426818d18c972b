package io.github.mplus.internal.run;

import io.github.mplus.internal.reply.ReturnedBody;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Remembers where Spring has chosen Jackson for one method's results of one class, and then hands the next such result
 * to that converter. Negotiating costs twice as much as writing a small result. Every doubt goes to Spring.
 */
final class KnownNegotiations implements HandlerMethodReturnValueHandler {

    /** Clients choose what they accept, and must not fill the heap with it. */
    private static final int MAX_KNOWN = 16;

    private static final Set<String> JACKSON = Set.of(
            "org.springframework.http.converter.json.JacksonJsonHttpMessageConverter",
            "org.springframework.http.converter.json.MappingJackson2HttpMessageConverter");

    private static final List<ResponseBodyAdvice<Object>> OWN_ADVICE = List.of(new ResultAdvice(), new BodyAdvice());

    private final HandlerMethodReturnValueHandler spring;

    private final ContentNegotiationManager manager;

    private final HttpMessageConverter<Object> jackson;

    private final Set<Question> known = ConcurrentHashMap.newKeySet();

    private KnownNegotiations(
            HandlerMethodReturnValueHandler spring,
            ContentNegotiationManager manager,
            HttpMessageConverter<Object> jackson) {
        this.spring = spring;
        this.manager = manager;
        this.jackson = jackson;
    }

    /** Returns a handler that does the same for results of exactly the declared class as the given one, which it may be. */
    @SuppressWarnings("unchecked")
    static HandlerMethodReturnValueHandler around(HandlerMethodReturnValueHandler spring, MethodParameter result) {
        Class<?> type = result.getParameterType();
        if (spring.getClass() != RequestResponseBodyMethodProcessor.class
                || !type.equals(result.getMethod() != null ? result.getMethod().getGenericReturnType() : null)
                || type.getTypeParameters().length > 0
                || CharSequence.class.isAssignableFrom(type)
                || ProblemDetail.class.isAssignableFrom(type)
                || !(field(spring, "contentNegotiationManager") instanceof ContentNegotiationManager manager)
                || !(field(spring, "messageConverters") instanceof List<?> converters)
                || !(field(spring, "advice.responseBodyAdvice") instanceof List<?> advice)
                || !converters.stream().allMatch(KnownNegotiations::isSprings)) {
            return spring;
        }
        return converters.stream()
                .map(converter -> (HttpMessageConverter<Object>) converter)
                .filter(converter -> converter.canWrite(type, MediaType.APPLICATION_JSON))
                .findFirst()
                .filter(converter -> JACKSON.contains(converter.getClass().getName()))
                .filter(converter -> advice.stream().allMatch(it -> isOwnOrIdle(it, result, converter)))
                .<HandlerMethodReturnValueHandler>map(converter -> new KnownNegotiations(spring, manager, converter))
                .orElse(spring);
    }

    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return this.spring.supportsReturnType(type);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest web)
            throws Exception {
        HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
        HttpServletResponse response = (HttpServletResponse) Objects.requireNonNull(web.getNativeResponse());
        ServletServerHttpResponse output = new ServletServerHttpResponse(response);
        Question question = value != null && isPlain(request, response) ? question(request, web) : null;
        if (question != null && this.known.contains(question)) {
            container.setRequestHandled(true);
            write(value, type, new ServletServerHttpRequest(request), output);
            return;
        }
        this.spring.handleReturnValue(value, type, container, web);
        ReturnedBody returned = BodyAdvice.returned(output);
        if (question != null
                && returned != null
                && returned.wasNegotiatedAs(MediaType.APPLICATION_JSON, this.jackson.getClass())
                && this.known.size() < MAX_KNOWN) {
            this.known.add(question);
        }
    }

    private void write(
            @Nullable Object value,
            MethodParameter type,
            ServletServerHttpRequest input,
            ServletServerHttpResponse output)
            throws Exception {
        Object body = value;
        for (ResponseBodyAdvice<Object> advice : OWN_ADVICE) {
            body = advice.beforeBodyWrite(body, type, MediaType.APPLICATION_JSON, classOf(this.jackson), input, output);
        }
        if (body != null) {
            this.jackson.write(body, MediaType.APPLICATION_JSON, output);
        }
    }

    private @Nullable Question question(HttpServletRequest request, NativeWebRequest web) {
        try {
            return new Question(
                    this.manager.resolveMediaTypes(web),
                    request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Set<?> types
                            ? List.copyOf(types)
                            : List.of());
        } catch (HttpMediaTypeNotAcceptableException ex) {
            return null;
        }
    }

    /** Spring obeys a type that is set, and guards against downloads by a path that may have an extension. */
    private static boolean isPlain(HttpServletRequest request, HttpServletResponse response) {
        String path = request.getRequestURI();
        return response.getContentType() == null
                && request.getDispatcherType() == DispatcherType.REQUEST
                && path.indexOf('.') < 0
                && path.indexOf('%') < 0;
    }

    /** A converter or an advice of the application's may decide anew for each request. */
    private static boolean isSprings(Object object) {
        return object.getClass().getName().startsWith("org.springframework.");
    }

    private static boolean isOwnOrIdle(Object advice, MethodParameter result, HttpMessageConverter<?> converter) {
        if (advice instanceof ControllerAdviceBean bean) {
            return bean.getBeanType() == ResultAdvice.class
                    || bean.getBeanType() == BodyAdvice.class
                    || !bean.isApplicableToBeanType(result.getContainingClass());
        }
        return isSprings(advice) && !((ResponseBodyAdvice<?>) advice).supports(result, classOf(converter));
    }

    /** Returns a setting of Spring's that has no getter, or {@code null} if this version has none of that name. */
    static @Nullable Object field(Object owner, String path) {
        DirectFieldAccessor fields = new DirectFieldAccessor(owner);
        return fields.isReadableProperty(path) ? fields.getPropertyValue(path) : null;
    }

    @SuppressWarnings("unchecked")
    private static Class<? extends HttpMessageConverter<?>> classOf(HttpMessageConverter<?> converter) {
        return (Class<? extends HttpMessageConverter<?>>) converter.getClass();
    }

    /** All that Spring's choice depends on, beside the method and the class. */
    private record Question(List<MediaType> acceptable, List<?> producible) {}
}
