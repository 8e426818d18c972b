package io.github.mplus.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets up mplus in a Spring MVC application, unless {@code mplus.enabled} is {@code false}. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBooleanProperty(name = "mplus.enabled", matchIfMissing = true)
@EnableConfigurationProperties(MplusProperties.class)
@Import({
    BindConfiguration.class,
    ReplyConfiguration.class,
    RouteConfiguration.class,
    WebConfiguration.class,
    SpaConfiguration.class
})
public final class MplusAutoConfiguration {

    MplusAutoConfiguration() {}
}
