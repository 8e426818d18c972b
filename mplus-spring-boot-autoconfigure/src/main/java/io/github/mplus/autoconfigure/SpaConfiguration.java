package io.github.mplus.autoconfigure;

import io.github.mplus.internal.spa.SpaHandlerMapping;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ResourceLoader;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** The single-page app, if there is one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty("mplus.spa.enabled")
class SpaConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "mplusSpaHandlerMapping")
    SpaHandlerMapping mplusSpaHandlerMapping(
            MplusProperties properties,
            ResourceLoader resources,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping controllers,
            @Qualifier("mvcResourceUrlProvider") ResourceUrlProvider otherFiles) {
        return new SpaHandlerMapping(ConfiguredSpa.of(properties.getSpa(), resources), controllers, otherFiles);
    }
}
