package io.github.mplus.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets up mplus in a Spring MVC application, unless {@code mplus.enabled} is {@code false}. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
// Spring Boot before 3.5 has no ConditionalOnBooleanProperty, and must still be able to switch mplus off.
@ConditionalOnProperty(name = "mplus.enabled", havingValue = "true", matchIfMissing = true)
@EnableConfigurationProperties(MplusProperties.class)
@Import({
    BindConfiguration.class,
    ReplyConfiguration.class,
    ClientConfiguration.class,
    RouteConfiguration.class,
    WebConfiguration.class,
    SpaConfiguration.class
})
public final class MplusAutoConfiguration {

    MplusAutoConfiguration() {}
}
