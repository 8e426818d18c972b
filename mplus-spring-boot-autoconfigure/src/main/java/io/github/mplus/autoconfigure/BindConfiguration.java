package io.github.mplus.autoconfigure;

import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.mvc.BindWarnings;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.bind.mvc.MvcSetups;
import io.github.mplus.internal.bind.scalar.Formats;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Binding, on what the application has given Spring MVC. */
@Configuration(proxyBeanMethods = false)
class BindConfiguration {

    @Bean
    @ConditionalOnMissingBean
    JsonConverters mplusJsonConverters(ApplicationContext context) {
        return JsonConverters.of(context);
    }

    @Bean
    @ConditionalOnMissingBean
    static BindWarnings mplusBindWarnings() {
        return new BindWarnings();
    }

    @Bean
    @ConditionalOnMissingBean
    Binder mplusBinder(
            JsonConverters json, BindWarnings warnings, MplusProperties properties, ApplicationContext context) {
        MvcSetups mvc = new MvcSetups(context, json, warnings);
        return new Binder(
                json,
                () -> new Formats(
                        mvc.root().conversions(),
                        context.getBeanProvider(WebMvcConfigurer.class)
                                .orderedStream()
                                .toList(),
                        context.getEnvironment()),
                mvc,
                ConfiguredLimits.of(properties),
                properties.getBind().getUnknownFields() == MplusProperties.UnknownFields.REJECT);
    }
}
