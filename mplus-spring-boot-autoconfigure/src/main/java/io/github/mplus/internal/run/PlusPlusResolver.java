package io.github.mplus.internal.run;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.plan.Declarations;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies {@link PlusPlus} and the {@link Bind} model to controller methods. */
public final class PlusPlusResolver implements HandlerMethodArgumentResolver {

    private final Supplier<Exchanges> exchanges;

    public PlusPlusResolver(Supplier<Exchanges> exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return Declarations.isSupplied(parameter);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = (HttpServletRequest) webRequest.getNativeRequest();
        HttpServletResponse response = (HttpServletResponse) Objects.requireNonNull(webRequest.getNativeResponse());
        PlusPlus pp = this.exchanges.get().apply(request, response);
        if (!Declarations.isPlusPlus(parameter)) {
            return pp.model(parameter.getParameterType());
        }
        if (container != null) {
            // As with a response parameter: a method that returns nothing has no view.
            container.setRequestHandled(true);
        }
        return pp;
    }
}
