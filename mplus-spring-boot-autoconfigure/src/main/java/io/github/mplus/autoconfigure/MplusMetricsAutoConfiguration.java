package io.github.mplus.autoconfigure;

import io.github.mplus.internal.actuator.BodyMetrics;
import io.github.mplus.internal.actuator.ReplyMetrics;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.routes.RouteTable;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Measures replies, bind failures and large bodies with Micrometer, where mplus is switched on. */
@AutoConfiguration(after = MplusAutoConfiguration.class)
@ConditionalOnClass(MeterRegistry.class)
@ConditionalOnBean(RouteTable.class)
public final class MplusMetricsAutoConfiguration {

    MplusMetricsAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    ReplyMetrics mplusReplyMetrics() {
        return new ReplyMetrics();
    }

    @Bean
    @ConditionalOnMissingBean
    BodyMetrics mplusBodyMetrics(BodyMemory memory) {
        return new BodyMetrics(memory);
    }
}
