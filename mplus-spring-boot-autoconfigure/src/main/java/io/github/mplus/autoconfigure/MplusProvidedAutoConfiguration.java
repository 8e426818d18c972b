package io.github.mplus.autoconfigure;

import io.github.mplus.Bind;
import io.github.mplus.Provided;
import io.github.mplus.internal.provided.ArgumentResolvers;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/** Keeps Spring MVC from binding a {@link Bind} or {@link Provided} parameter from the request, even where mplus is switched off. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@Import(ArgumentResolvers.class)
public final class MplusProvidedAutoConfiguration {

    MplusProvidedAutoConfiguration() {}
}
