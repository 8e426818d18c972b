package io.github.mplus.autoconfigure;

import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.code.ExceptionCodes;
import io.github.mplus.internal.openapi.OwnParameters;
import io.github.mplus.internal.openapi.ReplyBodies;
import io.github.mplus.internal.openapi.RouteDocumenter;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.reply.ReplyFormat;
import io.github.mplus.internal.routes.RouteTable;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Describes mplus's routes in springdoc's OpenAPI document, where both are switched on. */
@AutoConfiguration(after = MplusAutoConfiguration.class)
@ConditionalOnClass(OpenApiLocaleCustomizer.class)
@ConditionalOnBean(RouteTable.class)
@ConditionalOnBooleanProperty(name = "springdoc.api-docs.enabled", matchIfMissing = true)
public final class MplusOpenApiAutoConfiguration {

    MplusOpenApiAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    OwnParameters mplusOwnParameters() {
        return new OwnParameters();
    }

    @Bean
    @ConditionalOnMissingBean
    RouteDocumenter mplusRouteDocumenter(
            RouteTable routes,
            Binder binder,
            Envelopes envelopes,
            ConfiguredMessages configured,
            CodeReplies replies,
            ReplyFormat format,
            MplusProperties properties,
            BeanFactory beans) {
        ExceptionCodes.Match unexpected = configured.exceptionCodes().general(new RuntimeException());
        return new RouteDocumenter(
                routes,
                binder,
                envelopes,
                unexpected != null ? unexpected.code() : null,
                replies,
                new ReplyBodies(format, replies.catalog().book().messages()),
                ConfiguredLimits.of(properties).maxBodySize(),
                beans);
    }
}
