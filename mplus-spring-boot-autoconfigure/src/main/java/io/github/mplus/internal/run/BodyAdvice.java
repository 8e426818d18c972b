package io.github.mplus.internal.run;

import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.ReturnedBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.util.WebUtils;

/**
 * Takes the body that all other advice has left, on a route that uses mplus. It is a bean only for the adapter of a
 * second servlet, which has been set up before {@link ResultAdapters} could give it one for the last place.
 */
@ControllerAdvice
public final class BodyAdvice implements ResponseBodyAdvice<Object> {

    private final boolean last;

    public BodyAdvice(boolean last) {
        this.last = last;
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
        if (returned == null
                || body == null
                || returned.hasLastAdvice() != this.last
                || returned.take(body, contentType, response.getHeaders(), converter)) {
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
}
