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
import org.springframework.context.annotation.Import;
import tools.jackson.databind.json.JsonMapper;

/** Finds the mapper that Spring MVC itself uses: Jackson 3 on Spring Boot 4, Jackson 2 on 3.5 or by preference. */
@Configuration(proxyBeanMethods = false)
@Import({JsonConfiguration.Jackson3.class, JsonConfiguration.Jackson2.class})
class JsonConfiguration {

    @ConditionalOnClass(name = "tools.jackson.databind.json.JsonMapper")
    @ConditionalOnBean(type = "tools.jackson.databind.json.JsonMapper")
    @ConditionalOnProperty(
            name = "spring.http.converters.preferred-json-mapper",
            havingValue = "jackson",
            matchIfMissing = true)
    static class Jackson3 {

        @Bean
        @ConditionalOnMissingBean
        JsonEngine mplusJsonEngine(JsonMapper mapper) {
            return new Jackson3Engine(mapper);
        }
    }

    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.ObjectMapper")
    @ConditionalOnBean(type = "com.fasterxml.jackson.databind.ObjectMapper")
    static class Jackson2 {

        @Bean
        @ConditionalOnMissingBean
        JsonEngine mplusJackson2Engine(ObjectMapper mapper) {
            return new Jackson2Engine(mapper);
        }
    }
}
