package io.github.mplus.internal.run;

import io.github.mplus.internal.reply.EnvelopedResult;
import io.github.mplus.internal.reply.GuardedResponse;
import io.github.mplus.internal.reply.ReturnedBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Sees a value before Spring negotiates, and has data for an envelope written as JSON or not at all. */
final class EnvelopeNegotiation implements HandlerMethodReturnValueHandler {

    private final RequestMappingHandlerAdapter adapter;

    private volatile @Nullable Others others;

    private EnvelopeNegotiation(RequestMappingHandlerAdapter adapter) {
        this.adapter = adapter;
    }

    /** Puts one ahead of an adapter's handlers. */
    static void lead(RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodReturnValueHandler> handlers = withoutOwn(handlersOf(adapter));
        handlers.add(0, new EnvelopeNegotiation(adapter));
        adapter.setReturnValueHandlers(handlers);
    }

    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return envelope() != null;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest request)
            throws Exception {
        EnvelopedResult envelope = Objects.requireNonNull(envelope());
        Object pinned = envelope.pinToJson(value);
        try {
            others().handleReturnValue(value, type, container, request);
        } catch (HttpMessageNotWritableException ex) {
            // Spring takes pinned types for the handler's promise, but here the client has asked for an unknown one.
            if (pinned != null && !envelope.hasConverter() && writesJson(pinned)) {
                throw new HttpMediaTypeNotAcceptableException(List.of(MediaType.APPLICATION_JSON));
            }
            throw ex;
        }
    }

    private boolean writesJson(Object data) {
        return this.adapter.getMessageConverters().stream()
                .anyMatch(it -> it.canWrite(data.getClass(), MediaType.APPLICATION_JSON));
    }

    /** The application may arrange its handlers anew at any time. */
    private HandlerMethodReturnValueHandler others() {
        List<HandlerMethodReturnValueHandler> all = handlersOf(this.adapter);
        Others known = this.others;
        if (known == null || !all.equals(known.among())) {
            known = new Others(
                    new ArrayList<>(all), new HandlerMethodReturnValueHandlerComposite().addHandlers(withoutOwn(all)));
            this.others = known;
        }
        return known.handlers();
    }

    private static List<HandlerMethodReturnValueHandler> handlersOf(RequestMappingHandlerAdapter adapter) {
        return Objects.requireNonNull(adapter.getReturnValueHandlers());
    }

    private static List<HandlerMethodReturnValueHandler> withoutOwn(List<HandlerMethodReturnValueHandler> all) {
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(all);
        handlers.removeIf(EnvelopeNegotiation.class::isInstance);
        return handlers;
    }

    /** A route with an envelope has its response in {@link RequestContextHolder}. */
    private static @Nullable EnvelopedResult envelope() {
        ReturnedBody returned = RequestContextHolder.getRequestAttributes() instanceof GuardedAttributes attributes
                        && attributes.getResponse() instanceof GuardedResponse guard
                ? guard.returned()
                : null;
        return returned != null ? returned.envelope() : null;
    }

    private record Others(List<HandlerMethodReturnValueHandler> among, HandlerMethodReturnValueHandler handlers) {}
}
