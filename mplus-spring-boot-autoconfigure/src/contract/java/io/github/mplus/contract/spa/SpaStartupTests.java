package io.github.mplus.contract.spa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.autoconfigure.MplusAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.util.ClassUtils;

class SpaStartupTests {

    private static final String MAPPING = "mplusSpaHandlerMapping";

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(MplusAutoConfiguration.class, named("WebMvc"), named("Jackson")))
            .withPropertyValues("mplus.spa.path=/shop/");

    @Test
    void theAppIsOffByDefault() {
        this.runner.run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(MAPPING));
    }

    @Test
    void theAppDoesNotNeedSpringBootsStaticResources() {
        this.runner
                .withPropertyValues("mplus.spa.enabled=true", "spring.web.resources.add-mappings=false")
                .run(context -> assertThat(context).hasBean(MAPPING));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path=shop                  | path            | a plain path such as /app
            path=/shop/**              | path            | without wildcards
            path=/shop/..              | path            | a plain path such as /app
            path=/missing              | location        | 'classpath:/static/missing'
            location=classpath:/spa/   | location        | no index.html in it
            location=classpath:/       | location        | the whole class path
            exclude=api/**             | exclude         | Start each pattern with /
            exclude=/api/{id           | exclude         | a path pattern such as /api/**
            exclude=/**                | exclude         | excludes the app itself
            immutable-paths=/assets/** | immutable-paths | as in /shop/assets/**
            """)
    void aMistakeStopsStartUpWithThePropertyAndTheFix(String setting, String property, String fix) {
        this.runner
                .withPropertyValues("mplus.spa.enabled=true", "mplus.spa." + setting)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("mplus.spa." + property + " ", fix));
    }

    /** Spring Boot 3.5 and 4 have these classes in different packages. */
    private static Class<?> named(String name) {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(candidate -> candidate.endsWith("." + name + "AutoConfiguration"))
                .map(candidate -> ClassUtils.resolveClassName(candidate, null))
                .findFirst()
                .orElseThrow();
    }
}
