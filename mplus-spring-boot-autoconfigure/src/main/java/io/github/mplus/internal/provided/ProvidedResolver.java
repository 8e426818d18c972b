package io.github.mplus.internal.provided;

import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies each {@link Provided} argument. Where mplus is switched off, it fails the request instead. */
public final class ProvidedResolver implements HandlerMethodArgumentResolver {

    private final Map<MethodParameter, ProvidedParameter> parameters = new ConcurrentHashMap<>();

    ProvidedResolver() {}

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return ProvidedParameter.isProvided(parameter);
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        ProvidedParameter provided = this.parameters.computeIfAbsent(parameter, ProvidedParameter::new);
        PlusPlus pp = PlusPlus.of((HttpServletRequest) webRequest.getNativeRequest(), (HttpServletResponse)
                Objects.requireNonNull(webRequest.getNativeResponse()));
        return provided.argument(pp.provided((Class<? extends ValueHook<Object>>) provided.hook()));
    }
}
