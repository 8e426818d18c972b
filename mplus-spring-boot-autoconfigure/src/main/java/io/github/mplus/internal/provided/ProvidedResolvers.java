package io.github.mplus.internal.provided;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts a {@link ProvidedResolver} ahead of all of Spring's resolvers. One that a {@code WebMvcConfigurer} adds would
 * come after those that fill a {@code Locale} or a {@code ZoneId} from the request, whatever its annotations.
 */
public final class ProvidedResolvers implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent> {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        install(bean);
        return bean;
    }

    /** The context of a second {@code DispatcherServlet} does not inherit post-processors. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        ApplicationContext context = event.getApplicationContext();
        if (context.getParent() != null) {
            Stream.of(RequestMappingHandlerAdapter.class, HandlerExceptionResolver.class)
                    .flatMap(type -> context.getBeansOfType(type, false, false).values().stream())
                    .forEach(ProvidedResolvers::install);
        }
    }

    private static void install(Object bean) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            lead(adapter.getArgumentResolvers(), adapter::setArgumentResolvers);
            lead(adapter.getInitBinderArgumentResolvers(), adapter::setInitBinderArgumentResolvers);
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(ProvidedResolvers::install);
        } else if (bean instanceof ExceptionHandlerExceptionResolver handlers) {
            HandlerMethodArgumentResolverComposite resolvers = handlers.getArgumentResolvers();
            lead(resolvers != null ? resolvers.getResolvers() : null, handlers::setArgumentResolvers);
        }
    }

    private static void lead(
            @Nullable List<HandlerMethodArgumentResolver> resolvers,
            Consumer<List<HandlerMethodArgumentResolver>> setter) {
        if (resolvers != null && resolvers.stream().noneMatch(ProvidedResolver.class::isInstance)) {
            setter.accept(Stream.concat(Stream.of(new ProvidedResolver()), resolvers.stream())
                    .toList());
        }
    }
}
