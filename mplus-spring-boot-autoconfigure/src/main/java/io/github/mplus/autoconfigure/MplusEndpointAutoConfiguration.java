package io.github.mplus.autoconfigure;

import io.github.mplus.ErrorFormat;
import io.github.mplus.internal.actuator.MplusEndpoint;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.routes.RouteTable;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Adds the {@code mplus} endpoint to Actuator, where mplus is switched on and the endpoint is exposed. */
@AutoConfiguration(after = MplusAutoConfiguration.class)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
@ConditionalOnBean(RouteTable.class)
public final class MplusEndpointAutoConfiguration {

    MplusEndpointAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnAvailableEndpoint
    MplusEndpoint mplusEndpoint(CodeReplies replies, ErrorFormat format, RouteTable routes) {
        return new MplusEndpoint(replies.catalog(), format, routes);
    }
}
