package io.github.mplus.autoconfigure;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.json.jackson3.Jackson3Engine;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import tools.jackson.databind.json.JsonMapper;

/** Finds the mapper that Spring MVC itself uses: Jackson 3 on Spring Boot 4, Jackson 2 on 3.5 or by preference. */
@Configuration(proxyBeanMethods = false)
class JsonConfiguration {

    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.ObjectMapper")
    @ConditionalOnBean(type = "com.fasterxml.jackson.databind.ObjectMapper")
    @ConditionalOnProperty(name = "spring.http.converters.preferred-json-mapper", havingValue = "jackson2")
    @Configuration(proxyBeanMethods = false)
    @Order(1)
    static class PreferredJackson2 {

        @Bean
        @ConditionalOnMissingBean
        JsonEngine mplusPreferredJackson2Engine(ObjectMapper mapper) {
            return new Jackson2Engine(mapper);
        }
    }

    @ConditionalOnClass(name = "tools.jackson.databind.json.JsonMapper")
    @ConditionalOnBean(type = "tools.jackson.databind.json.JsonMapper")
    @Configuration(proxyBeanMethods = false)
    @Order(2)
    static class Jackson3 {

        @Bean
        @ConditionalOnMissingBean
        JsonEngine mplusJackson3Engine(JsonMapper mapper) {
            return new Jackson3Engine(mapper);
        }
    }

    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.ObjectMapper")
    @ConditionalOnBean(type = "com.fasterxml.jackson.databind.ObjectMapper")
    @Configuration(proxyBeanMethods = false)
    @Order(3)
    static class Jackson2 {

        @Bean
        @ConditionalOnMissingBean
        JsonEngine mplusJackson2Engine(ObjectMapper mapper) {
            return new Jackson2Engine(mapper);
        }
    }
}
