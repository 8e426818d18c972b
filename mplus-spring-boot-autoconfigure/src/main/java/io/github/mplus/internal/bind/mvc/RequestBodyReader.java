package io.github.mplus.internal.bind.mvc;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.support.Overrides;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ObjectUtils;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** Has Spring's own resolver read a {@code @Bind @RequestBody} parameter, without validating it. */
public final class RequestBodyReader {

    private final HandlerMethodArgumentResolver resolver;

    private final MethodParameter parameter;

    RequestBodyReader(MvcSetup setup, MethodParameter parameter) {
        HandlerMethodArgumentResolver springs = setup.resolverOf(parameter);
        if (springs == null) {
            throw new IllegalStateException("Spring MVC has no RequestMappingHandlerAdapter to read @RequestBody");
        }
        this.parameter = parameter;
        this.resolver = springs;
    }

    /** Returns whether the resolver is the application's, and may validate in a way of its own. */
    boolean validatesByItself() {
        return Overrides.any(this.resolver.getClass(), Set.of("resolveArgument", "validateIfApplicable")::contains);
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
}
