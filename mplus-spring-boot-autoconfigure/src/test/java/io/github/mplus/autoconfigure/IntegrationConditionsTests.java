package io.github.mplus.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.internal.actuator.MplusEndpoint;
import io.github.mplus.internal.actuator.ReplyMetrics;
import io.github.mplus.internal.openapi.OwnParameters;
import io.github.mplus.internal.openapi.RouteDocumenter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;

class IntegrationConditionsTests {

    private static final List<Class<?>> ALL =
            List.of(MplusEndpoint.class, ReplyMetrics.class, OwnParameters.class, RouteDocumenter.class);

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withPropertyValues("management.endpoints.web.exposure.include=mplus")
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    ValidationAutoConfiguration.class,
                    MplusAutoConfiguration.class,
                    MplusEndpointAutoConfiguration.class,
                    MplusMetricsAutoConfiguration.class,
                    MplusOpenApiAutoConfiguration.class));

    @Test
    void eachIntegrationIsOnWhenItsLibraryIsThere() {
        assertPresent(this.runner, ALL.toArray(Class<?>[]::new));
    }

    @Test
    void allAreOffWithMplus() {
        assertPresent(this.runner.withPropertyValues("mplus.enabled=false"));
    }

    @Test
    void allAreOffWithoutTheirLibraries() {
        assertPresent(this.runner.withClassLoader(
                new FilteredClassLoader("org.springdoc", "io.micrometer.core", "org.springframework.boot.actuate")));
    }

    @Test
    void theEndpointIsOffUnlessItIsExposed() {
        assertPresent(
                this.runner.withPropertyValues("management.endpoints.web.exposure.include=health"),
                ReplyMetrics.class,
                OwnParameters.class,
                RouteDocumenter.class);
    }

    @Test
    void openApiIsOffWithSpringdoc() {
        assertPresent(
                this.runner.withPropertyValues("springdoc.api-docs.enabled=false"),
                MplusEndpoint.class,
                ReplyMetrics.class);
    }

    private static void assertPresent(WebApplicationContextRunner runner, Class<?>... expected) {
        runner.run(context -> assertThat(ALL)
                .filteredOn(type -> context.getBeanNamesForType(type).length > 0)
                .containsExactly(expected));
    }
}
