package io.github.mplus.autoconfigure;

import io.github.mplus.internal.compat.ServletAdapters;
import io.github.mplus.internal.error.ErrorFilter;
import io.github.mplus.internal.error.ErrorReplies;
import io.github.mplus.internal.error.ErrorResolver;
import io.github.mplus.internal.error.Failures;
import io.github.mplus.internal.error.FirstResolver;
import io.github.mplus.internal.exchange.ExchangeFilter;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.RequestIds;
import io.github.mplus.internal.provided.ArgumentResolver;
import io.github.mplus.internal.routes.RouteTable;
import io.github.mplus.internal.run.RouteInterceptor;
import jakarta.servlet.DispatcherType;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.task.TaskDecorator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.FormContentFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Hooks mplus into the container and Spring MVC. Both are set up early, so all else is looked up at first use. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Supplier<Exchanges> exchanges;

    private final Supplier<RouteTable> routes;

    private final Supplier<ErrorReplies> errors;

    private final Supplier<Failures> failures;

    private final boolean showsRequestId;

    WebConfiguration(BeanFactory beans, MplusProperties properties) {
        this.exchanges = SingletonSupplier.of(() -> beans.getBean(Exchanges.class));
        this.routes = SingletonSupplier.of(() -> beans.getBean(RouteTable.class));
        this.errors = SingletonSupplier.of(() -> beans.getBean(ErrorReplies.class));
        this.failures = SingletonSupplier.of(() -> beans.getBean(Failures.class));
        this.showsRequestId = properties.getRequestId().isEnabled();
    }

    @Bean
    @ConditionalOnMissingBean(name = "mplusExchangeFilter")
    FilterRegistrationBean<ExchangeFilter> mplusExchangeFilter(ListableBeanFactory beans) {
        Supplier<List<String>> formContentFilters =
                SingletonSupplier.of(() -> List.of(beans.getBeanNamesForType(FormContentFilter.class)));
        FilterRegistrationBean<ExchangeFilter> registration = new FirstFilter();
        registration.setFilter(new ExchangeFilter(this.exchanges, formContentFilters, this.showsRequestId));
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    /** Just inside the observation filter, so that metrics and traces see the status that the client gets. */
    @Bean
    @ConditionalOnMissingBean(name = "mplusErrorFilter")
    FilterRegistrationBean<ErrorFilter> mplusErrorFilter() {
        FilterRegistrationBean<ErrorFilter> registration =
                new FilterRegistrationBean<>(new ErrorFilter(this.failures, this.errors));
        registration.setDispatcherTypes(EnumSet.complementOf(EnumSet.of(DispatcherType.FORWARD)));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 2);
        return registration;
    }

    @Bean
    @ConditionalOnMissingBean
    FirstResolver mplusFirstResolver() {
        return new FirstResolver(this.failures);
    }

    /** Spring Boot 4 applies all decorators. Spring Boot 3.5 takes only one, and prefers any other to a fallback. */
    @Bean
    @Fallback
    @ConditionalOnMissingBean(name = "mplusRequestIdDecorator")
    @ConditionalOnBooleanProperty("mplus.request-id.enabled")
    static TaskDecorator mplusRequestIdDecorator() {
        return RequestIds.taskDecorator();
    }

    /** Every handler mapping picks up a bean of this type, also one that asks no {@code WebMvcConfigurer}. */
    @Bean
    @ConditionalOnMissingBean(name = "mplusInterceptor")
    MappedInterceptor mplusInterceptor(ListableBeanFactory beans) {
        return new MappedInterceptor(
                null, new RouteInterceptor(this.routes, this.exchanges, this.failures, new ServletAdapters(beans)));
    }

    /** By this one, start-up tells that Spring MVC asks its configurers, and that no other annotation takes a model. */
    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(0, new ArgumentResolver());
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        new ErrorResolver(this.failures).addTo(resolvers);
    }

    @Override
    public void configureAsyncSupport(AsyncSupportConfigurer configurer) {
        if (this.showsRequestId) {
            configurer.registerCallableInterceptors(RequestIds.callableInterceptor());
        }
    }

    /** Comes even before the application's filters of the highest precedence. */
    private static final class FirstFilter extends FilterRegistrationBean<ExchangeFilter> implements PriorityOrdered {}
}
