package io.github.mplus.internal.provided;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.util.CollectionUtils;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts an {@link ArgumentResolver} ahead of all resolvers, in every adapter. One that a {@code WebMvcConfigurer} adds
 * comes after those that read a {@code @RequestBody} or a {@code Locale} from the request, and does not reach an adapter
 * such as Spring Data REST's.
 */
public final class ArgumentResolvers implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent> {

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
                    .forEach(ArgumentResolvers::install);
        }
    }

    private static void install(Object bean) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            lead(adapter.getArgumentResolvers(), adapter::setArgumentResolvers);
            lead(adapter.getInitBinderArgumentResolvers(), adapter::setInitBinderArgumentResolvers);
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(ArgumentResolvers::install);
        } else if (bean instanceof ExceptionHandlerExceptionResolver handlers) {
            HandlerMethodArgumentResolverComposite resolvers = handlers.getArgumentResolvers();
            lead(resolvers != null ? resolvers.getResolvers() : null, handlers::setArgumentResolvers);
        }
    }

    private static void lead(
            @Nullable List<HandlerMethodArgumentResolver> resolvers,
            Consumer<List<HandlerMethodArgumentResolver>> setter) {
        if (resolvers != null && !(CollectionUtils.firstElement(resolvers) instanceof ArgumentResolver)) {
            setter.accept(Stream.concat(Stream.of(new ArgumentResolver()), resolvers.stream())
                    .toList());
        }
    }
}
