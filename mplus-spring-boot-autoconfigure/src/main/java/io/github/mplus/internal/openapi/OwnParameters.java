package io.github.mplus.internal.openapi;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.provided.ProvidedParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.DelegatingMethodParameterCustomizer;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;

/** Keeps springdoc from describing the parameters that mplus supplies. */
public final class OwnParameters implements ParameterCustomizer, DelegatingMethodParameterCustomizer {

    // Where a route consumes multipart, springdoc takes its first parameter for the body and drops the real parts,
    // before any customizer is asked. Only these static lists prevent that. They get mplus's own types, once, so no
    // application can tell that another has added them.
    static {
        SpringDocUtils.getConfig()
                .addAnnotationsToIgnore(Bind.class, Provided.class)
                .addRequestWrapperToIgnore(withParents(PlusPlus.class).toArray(Class<?>[]::new));
    }

    /** springdoc's list does not find {@link Bind} or {@link Provided} on an annotation of the application's. */
    @Override
    public @Nullable Parameter customize(@Nullable Parameter parameter, MethodParameter source) {
        return isOwn(source) ? null : parameter;
    }

    /** With {@code @ParameterObject} or {@code springdoc.default-flat-param-object}, each field is a parameter. */
    @Override
    public void customizeList(MethodParameter source, List<MethodParameter> fields) {
        if (isOwn(source)) {
            fields.clear();
        }
    }

    @Override
    public void customize(MethodParameter source, MethodParameter field) {}

    private static boolean isOwn(MethodParameter parameter) {
        return Parameters.bindOf(parameter).isPresent() || ProvidedParameter.isProvided(parameter);
    }

    private static Stream<Class<?>> withParents(Class<?> type) {
        return Stream.concat(Stream.of(type), Stream.of(type.getInterfaces()).flatMap(OwnParameters::withParents));
    }
}
