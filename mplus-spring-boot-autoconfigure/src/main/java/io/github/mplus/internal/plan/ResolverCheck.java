package io.github.mplus.internal.plan;

import io.github.mplus.internal.bind.mvc.MvcSetup;
import io.github.mplus.internal.provided.ArgumentResolver;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.provided.ProvidedParameter;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.util.Assert;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Makes sure at start-up that it is mplus which fills its parameters, and no other argument resolver. */
final class ResolverCheck {

    private final ApplicationContext context;

    private final boolean main;

    /** Resolvers go by a parameter's type and annotations, so one that is like another needs no second look. */
    private final Set<List<Object>> checked = ConcurrentHashMap.newKeySet();

    /** Creates the check of a context, which is the application's own or that of a second servlet. */
    ResolverCheck(ApplicationContext context, boolean main) {
        this.context = context;
        this.main = main;
    }

    void check(MethodParameter parameter) {
        List<Object> kind = List.of(
                parameter.getParameterType(),
                Stream.of(parameter.getParameterAnnotations())
                        .map(Annotation::annotationType)
                        .toList());
        RequestMappingHandlerAdapter adapter = this.checked.contains(kind) ? null : MvcSetup.adapter(this.context);
        if (adapter != null) {
            check(parameter, adapter);
            this.checked.add(kind);
        }
    }

    private void check(MethodParameter parameter, RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodArgumentResolver> takers = Objects.requireNonNull(adapter.getArgumentResolvers()).stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .toList();
        // A second servlet may get mplus's resolver only after this, and then in the first place.
        if (takers.stream().noneMatch(ArgumentResolver.class::isInstance)) {
            return;
        }
        String taken = "parameter " + (parameter.getParameterIndex() + 1) + " is taken by ";
        boolean readsBody = Parameters.isDropIn(parameter);
        Assert.state(
                takers.get(0) instanceof ArgumentResolver || (readsBody && !this.main),
                () -> taken + takers.get(0).getClass().getSimpleName() + ". Keep mplus's resolver in the first place");
        if (readsBody || ProvidedParameter.isProvided(parameter)) {
            return;
        }
        // The second of mplus's resolvers is the one that its WebMvcConfigurer has added, after those for annotations.
        List<HandlerMethodArgumentResolver> others = takers.subList(1, takers.size());
        boolean configured = others.stream().anyMatch(ArgumentResolver.class::isInstance);
        Assert.state(
                configured || !this.main,
                "Spring MVC ignores WebMvcConfigurer beans. Implement WebMvcConfigurer, and do not extend"
                        + " WebMvcConfigurationSupport");
        Assert.state(
                !configured || others.get(0) instanceof ArgumentResolver,
                () -> taken + others.get(0).getClass().getSimpleName() + ". Remove its other annotation");
    }
}
