package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.ReturnedBody;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.util.WebUtils;

/** Ties Spring's message converters to a route that uses mplus. It leaves the bodies of all other routes alone. */
@ControllerAdvice
public final class BodyAdvice extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return !Resource.class.isAssignableFrom(parameter.getParameterType());
    }

    /**
     * Spring would rebuild a form from its parameters, and read a body of any size. A part is not the body, and nor is
     * what another advice has made of it, such as a decrypted one.
     */
    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        Exchange exchange = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? Exchanges.find(current.getRequest())
                : null;
        if (exchange == null
                || !exchange.hasReachedMplus()
                || message.getClass().getNestHost() != AbstractMessageConverterMethodArgumentResolver.class
                || StringUtils.startsWithIgnoreCase(exchange.body().getContentType(), "multipart/")) {
            return message;
        }
        byte[] body = exchange.body().bodyBytes();
        exchange.body().reserveObjects(false);
        HttpHeaders headers = message.getHeaders(); if (headers.getContentLength() != body.length) { headers = new HttpHeaders(); message.getHeaders().forEach(headers::put); headers.setContentLength(body.length); }
        return new KeptBody(headers, new ByteArrayInputStream(body));
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        ReturnedBody returned = returned(response);
        if (returned == null || body == null) {
            return body;
        }
        returned.take(body);
        if (returned.leavesToConverter(body, contentType, response, converter)) {
            return body;
        }
        try {
            // This sends on the headers that an advice has set, as a converter would.
            response.getBody();
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
        return null;
    }

    /** Returns what takes the body, if that is the result of a route that uses mplus. */
    static @Nullable ReturnedBody returned(ServerHttpResponse response) {
        GuardedResponse guard = response instanceof ServletServerHttpResponse servlet
                ? WebUtils.getNativeResponse(servlet.getServletResponse(), GuardedResponse.class)
                : null;
        return guard != null ? guard.returned() : null;
    }

    private record KeptBody(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}
}
