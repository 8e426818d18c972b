package io.github.mplus.internal.provided;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Supplies {@link PlusPlus}, the {@link Bind} model and each {@link Provided} value. Where mplus is switched off, it
 * fails the request instead: Spring would fill these from the request, and validate nothing.
 */
public final class ArgumentResolver implements HandlerMethodArgumentResolver {

    private final Map<MethodParameter, Function<PlusPlus, @Nullable Object>> arguments = new ConcurrentHashMap<>();

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return Parameters.isOwn(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        PlusPlus pp = PlusPlus.of((HttpServletRequest) request.getNativeRequest(), (HttpServletResponse)
                Objects.requireNonNull(request.getNativeResponse()));
        if (!Parameters.isPlusPlus(parameter)) {
            return this.arguments
                    .computeIfAbsent(parameter, ArgumentResolver::argument)
                    .apply(pp);
        }
        if (container != null) {
            // As with a response parameter: a method that returns nothing has no view.
            container.setRequestHandled(true);
        }
        return pp;
    }

    @SuppressWarnings("unchecked")
    private static Function<PlusPlus, @Nullable Object> argument(MethodParameter parameter) {
        if (ProvidedParameter.isProvided(parameter)) {
            ProvidedParameter provided = new ProvidedParameter(parameter);
            return pp -> provided.argument(pp.provided((Class<? extends ValueHook<Object>>) provided.hook()));
        }
        Class<?> type = parameter.getParameterType();
        if (!Parameters.isDropIn(parameter)) {
            return pp -> pp.model(type);
        }
        return type == Optional.class ? pp -> Optional.ofNullable(pp.model()) : PlusPlus::model;
    }
}
