package io.github.mplus.internal.run;

import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.reply.ReturnedBody;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Notes what a handler has returned, before other advice wraps or replaces it. It changes no body. */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class ResultAdvice implements ResponseBodyAdvice<Object> {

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
        ReturnedBody returned = BodyAdvice.returned(response);
        if (returned != null && request instanceof ServletServerHttpRequest servlet) {
            if (returned.envelope() != null) {
                returned.envelope().see(body);
            }
            Objects.requireNonNull(Exchanges.find(servlet.getServletRequest()))
                    .visits()
                    .latest()
                    .offerResult(body);
        }
        return body;
    }
}
