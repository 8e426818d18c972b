package io.github.mplus.internal.bind.mvc;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ObjectUtils;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Has Spring's own resolver read a {@code @Bind @RequestBody} parameter, without validating it. */
public final class RequestBodyReader {

    private final HandlerMethodArgumentResolver resolver;

    private final MethodParameter parameter;

    RequestBodyReader(MvcSetup setup, MethodParameter parameter) {
        RequestMappingHandlerAdapter adapter = setup.adapter();
        if (adapter == null) {
            throw new IllegalStateException("Spring MVC has no RequestMappingHandlerAdapter to read @RequestBody");
        }
        this.parameter = parameter;
        this.resolver = putFirst(adapter).stream()
                .filter(it -> !(it instanceof ModelResolver) && it.supportsParameter(parameter))
                .findFirst()
                .orElseThrow();
    }

    /** Returns whether a parameter has both annotations. Either may be inherited, and {@code @Bind} may be composed. */
    public static boolean isDropIn(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                && MergedAnnotations.from(parameter.getParameterAnnotations()).isPresent(Bind.class);
    }

    /** Returns the body as the parameter's type, without an {@code Optional} around it. */
    public @Nullable Object read(PlusPlus pp) throws HttpMediaTypeNotSupportedException {
        try {
            return ObjectUtils.unwrapOptional(this.resolver.resolveArgument(
                    this.parameter, null, new ServletWebRequest(pp.request(), pp.response()), null));
        } catch (HttpMediaTypeNotSupportedException | RuntimeException ex) {
            throw ex;
        } catch (Exception ex) {
            throw new UndeclaredThrowableException(ex);
        }
    }

    /** Spring's resolvers come before all others, and would read the body again. Only such a route changes that. */
    private static List<HandlerMethodArgumentResolver> putFirst(RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodArgumentResolver> resolvers =
                new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
        if (resolvers.stream().noneMatch(ModelResolver.class::isInstance)) {
            resolvers.add(0, new ModelResolver());
            adapter.setArgumentResolvers(resolvers);
        }
        return resolvers;
    }

    /** Gives the handler the model that its hooks have seen. */
    private static final class ModelResolver implements HandlerMethodArgumentResolver {

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return isDropIn(parameter);
        }

        @Override
        public @Nullable Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            Object model = PlusPlus.of((HttpServletRequest) request.getNativeRequest(), (HttpServletResponse)
                            Objects.requireNonNull(request.getNativeResponse()))
                    .model();
            return parameter.getParameterType() == Optional.class ? Optional.ofNullable(model) : model;
        }
    }
}
