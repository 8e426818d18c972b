package io.github.mplus.internal.bind.mvc;

import io.github.mplus.internal.compat.AdviceViews;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;

/** The application's {@link RequestBodyAdvice} that supports one model in one request, called as Spring calls it. */
public final class BodyAdvices {

    private final List<Call> calls;

    private final Type type;

    private final Class<? extends HttpMessageConverter<?>> converter;

    private @Nullable HttpInputMessage message;

    private @Nullable Class<?> view;

    private BodyAdvices(List<Call> calls, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        this.calls = calls;
        this.type = type;
        this.converter = converter;
    }

    static @Nullable BodyAdvices of(
            List<Supplier<RequestBodyAdvice>> candidates,
            HandlerMethod handler,
            @Nullable MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        MethodParameter asBody = new BodyParameter(handler, parameter, type);
        List<Call> calls = new ArrayList<>();
        for (Supplier<RequestBodyAdvice> candidate : candidates) {
            RequestBodyAdvice advice = candidate.get();
            if (parameter != null
                    ? advice.supports(parameter, type, converter)
                    : asksForNoParameter(advice, asBody, type, converter)) {
                calls.add(new Call(advice, parameter != null ? parameter : asBody));
            } else if (parameter != null && advice.supports(asBody, type, converter)) {
                calls.add(new Call(advice, asBody));
            }
        }
        return calls.isEmpty() ? null : new BodyAdvices(calls, type, converter);
    }

    /** Advice that looks its parameter up by index is about the method's parameters, and this model is none. */
    private static boolean asksForNoParameter(
            RequestBodyAdvice advice,
            MethodParameter standIn,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        try {
            return advice.supports(standIn, type, converter);
        } catch (IndexOutOfBoundsException ex) {
            return false;
        }
    }

    /** Passes a JSON body through the advice. */
    public HttpInputMessage beforeBodyRead(HttpServletRequest request, byte[] body) throws IOException {
        HttpInputMessage current = message(request, body);
        for (Call call : this.calls) {
            current = call.advice().beforeBodyRead(current, call.parameter(), this.type, this.converter);
            Class<?> chosen =
                    AdviceViews.forReading(call.advice(), current, call.parameter(), this.type, this.converter);
            this.view = chosen != null ? chosen : this.view;
        }
        this.message = current;
        return current;
    }

    /** Returns the view that the advice has chosen for this request, if it has. */
    public @Nullable Class<?> view() {
        return this.view;
    }

    /** Returns the model that the advice gives in place of an empty JSON body, if it does. */
    public @Nullable Object handleEmptyBody(HttpServletRequest request) {
        Object model = null;
        for (Call call : this.calls) {
            model = call.advice()
                    .handleEmptyBody(model, message(request, new byte[0]), call.parameter(), this.type, this.converter);
        }
        return model;
    }

    /** Passes a model through the advice, whatever sources it was made from. */
    public Object afterBodyRead(Object model, HttpServletRequest request) {
        HttpInputMessage read = this.message != null ? this.message : message(request, new byte[0]);
        Object current = model;
        for (Call call : this.calls) {
            current = call.advice().afterBodyRead(current, read, call.parameter(), this.type, this.converter);
        }
        return current;
    }

    private static HttpInputMessage message(HttpServletRequest request, byte[] body) {
        return new Message(new ServletServerHttpRequest(request).getHeaders(), new ByteArrayInputStream(body));
    }

    private record Call(RequestBodyAdvice advice, MethodParameter parameter) {}

    private record Message(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}
}
