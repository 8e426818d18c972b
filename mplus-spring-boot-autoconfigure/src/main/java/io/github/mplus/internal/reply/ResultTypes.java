package io.github.mplus.internal.reply;

import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.util.ObjectUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Tells data from the results that no envelope is put around. */
public final class ResultTypes {

    private static final ClassValue<Boolean> STREAMS =
            anyOf(Resource.class, ResourceRegion.class, InputStream.class, BaseStream.class, Iterator.class);

    private static final ClassValue<Boolean> OTHERS = anyOf(
            byte[].class,
            StreamingResponseBody.class,
            ResponseBodyEmitter.class,
            ModelAndView.class,
            View.class,
            HttpHeaders.class,
            ProblemDetail.class,
            ErrorResponse.class);

    /** These stand for a value of their type parameter. */
    private static final List<Class<?>> HOLDERS =
            List.of(HttpEntity.class, Callable.class, WebAsyncTask.class, DeferredResult.class, CompletionStage.class);

    private final List<Class<?>> envelopes;

    /** Creates the rules; {@code envelopes} are the application's own result classes. */
    public ResultTypes(List<Class<?>> envelopes) {
        this.envelopes = List.copyOf(envelopes);
    }

    /** Returns whether a body is written piece by piece, and may be of any size. */
    static boolean isStream(Object body) {
        Object first = body instanceof List<?> list && !list.isEmpty() ? list.get(0) : null;
        return first instanceof Resource || first instanceof ResourceRegion || STREAMS.get(body.getClass());
    }

    /**
     * Returns what the envelope does with the results of a method.
     *
     * @param isBody whether the method has {@code @ResponseBody}, or returns nothing and replies through mplus
     */
    public EnvelopeMode envelopeMode(MethodParameter returned, boolean isBody) {
        ResolvableType type = ResolvableType.forMethodParameter(returned);
        boolean body = isBody;
        for (ResolvableType held = held(type); held != null; held = held(type)) {
            body |= HttpEntity.class.isAssignableFrom(type.toClass());
            type = held;
        }
        Class<?> value = type.toClass();
        if (!body) {
            return EnvelopeMode.OFF;
        }
        if (STREAMS.get(value) || OTHERS.get(value) || isAny(this.envelopes, value)) {
            return EnvelopeMode.REPLIES;
        }
        // Spring streams the texts and events of a Flux, and collects any other elements into a list.
        Class<?> element = type.getGeneric().toClass();
        boolean streamed = ReactiveAdapterRegistry.getSharedInstance().getAdapter(value) != null
                && (CharSequence.class.isAssignableFrom(element) || element == ServerSentEvent.class);
        return streamed ? EnvelopeMode.REPLIES : EnvelopeMode.RESULTS;
    }

    /** Returns whether a value stands for a result that is yet to come. */
    static boolean isPending(@Nullable Object value) {
        return value != null
                && (isAny(HOLDERS, value.getClass())
                        || ReactiveAdapterRegistry.getSharedInstance().getAdapter(value.getClass()) != null);
    }

    /** Returns a body without the holder in which Spring passes a view to Jackson 2. */
    @SuppressWarnings("removal")
    static Object bare(Object body) {
        return body instanceof MappingJacksonValue jackson ? jackson.getValue() : body;
    }

    /** Returns the view that a body brings, if any. */
    @SuppressWarnings("removal")
    static @Nullable Class<?> viewOf(@Nullable Object body) {
        return body instanceof MappingJacksonValue jackson ? jackson.getSerializationView() : null;
    }

    /** Returns the data in a body. An empty {@code Optional} and Kotlin's {@code Unit} are none. */
    static @Nullable Object dataOf(@Nullable Object body) {
        Object data = body != null ? bare(body) : null;
        boolean none = data == null
                || (data instanceof Optional<?> optional && optional.isEmpty())
                || data.getClass().getName().equals("kotlin.Unit");
        return none ? null : data;
    }

    /** Returns whether a returned value gets the envelope. */
    boolean isData(@Nullable Object body) {
        Object value = dataOf(body);
        return value == null || !(isStream(value) || OTHERS.get(value.getClass()) || isEnvelope(value));
    }

    boolean isEnvelope(@Nullable Object value) {
        Object bare = ObjectUtils.unwrapOptional(dataOf(value));
        return bare != null && isAny(this.envelopes, bare.getClass());
    }

    /** Returns whether a value brings a view or filters that only Spring's converter applies. */
    @SuppressWarnings("removal")
    static boolean needsConverter(@Nullable Object value) {
        return value instanceof MappingJacksonValue;
    }

    private static @Nullable ResolvableType held(ResolvableType type) {
        for (Class<?> holder : HOLDERS) {
            if (holder.isAssignableFrom(type.toClass())) {
                return type.as(holder).getGeneric();
            }
        }
        ReactiveAdapter reactive = ReactiveAdapterRegistry.getSharedInstance().getAdapter(type.toClass());
        return reactive != null && !reactive.isMultiValue() ? type.getGeneric() : null;
    }

    /** Every result is asked about, several times. */
    private static ClassValue<Boolean> anyOf(Class<?>... types) {
        return new ClassValue<>() {
            @Override
            protected Boolean computeValue(Class<?> type) {
                return isAny(List.of(types), type);
            }
        };
    }

    private static boolean isAny(List<Class<?>> types, Class<?> type) {
        for (int i = 0; i < types.size(); i++) {
            if (types.get(i).isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }
}
