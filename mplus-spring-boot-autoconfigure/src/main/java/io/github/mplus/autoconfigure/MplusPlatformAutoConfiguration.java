package io.github.mplus.autoconfigure;

import io.github.mplus.internal.compat.ServletContainers;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.util.Assert;

/** Says where mplus cannot work as its manual has it. Uses only what older versions of Spring Boot have too. */
@AutoConfiguration
@ConditionalOnProperty(name = "mplus.enabled", havingValue = "true", matchIfMissing = true)
public final class MplusPlatformAutoConfiguration {

    private static final Log logger = LogFactory.getLog(MplusPlatformAutoConfiguration.class);

    MplusPlatformAutoConfiguration() {}

    /** Runs before any of mplus's beans is made, which would fail for a reason that helps nobody. */
    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static BeanFactoryPostProcessor mplusVersionCheck() {
        return beans -> checkVersion(SpringBootVersion.getVersion());
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    ServletContextInitializer mplusContainerCheck() {
        return servlets -> ServletContainers.check(servlets.getServerInfo());
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static BeanFactoryPostProcessor mplusWebFluxCheck() {
        return beans -> logger.warn("mplus does nothing in a WebFlux application. On all routes its hooks and"
                + " middleware do not run, and @Bind and @Provided parameters are filled from the request. Use Spring"
                + " MVC, or remove these annotations and set mplus.enabled=false");
    }

    static void checkVersion(@Nullable String version) {
        Assert.state(
                version == null || !version.matches("([12]|3\\.[0-4])\\..*"),
                () -> "mplus needs Spring Boot 3.5 or later, and this is " + version
                        + ". Upgrade Spring Boot, or set mplus.enabled=false");
    }
}
