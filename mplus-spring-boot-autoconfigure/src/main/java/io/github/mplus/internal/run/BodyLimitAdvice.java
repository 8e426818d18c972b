package io.github.mplus.internal.run;

import io.github.mplus.internal.compat.MvcInternals;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Holds a {@code @RequestBody} to the limit on a route that uses mplus, before other advice reads any of it. */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class BodyLimitAdvice extends RequestBodyAdviceAdapter {

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return !Resource.class.isAssignableFrom(parameter.getParameterType());
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        Exchange exchange = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? Exchanges.find(current.getRequest())
                : null;
        if (exchange == null
                || !exchange.hasReachedMplus()
                || StringUtils.startsWithIgnoreCase(exchange.body().getContentType(), "multipart/")) {
            return message;
        }
        int size = exchange.body().bodySize();
        // An advice of the same precedence may have come first, and made something else of the body.
        if (!MvcInternals.isUntouched(message)) {
            return message;
        }
        // Spring would rebuild a form from its parameters.
        HttpHeaders headers = message.getHeaders();
        if (headers.getContentLength() != size) {
            headers = new HttpHeaders();
            message.getHeaders().forEach(headers::put);
            headers.setContentLength(size);
        }
        return new KeptBody(headers, exchange.body().bodyStream());
    }

    private record KeptBody(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}
}
