package io.github.mplus.internal.client.feign;

import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.ReplyReader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.cloud.openfeign.FeignBuilderCustomizer;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.cloud.openfeign.FeignClientSpecification;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** The beans that each Feign client's own context gets. They are {@code null} for a client without an entry. */
public final class FeignBeans {

    private final RemoteServices services;

    private final @Nullable ReplyReader reader;

    FeignBeans(RemoteServices services, List<FeignClientSpecification> clients, Environment environment) {
        String contextId = environment.getRequiredProperty("spring.cloud.openfeign.client.name");
        this.services = services;
        this.reader = Stream.concat(
                        Stream.of(contextId), names(contextId, clients).map(environment::resolvePlaceholders))
                .map(services::take)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns what makes Spring Cloud add these beans to every client, beside the application's own. */
    public static FeignClientSpecification specification() {
        return new FeignClientSpecification("default.mplus", "default", new Class<?>[] {FeignBeans.class});
    }

    /** A customizer puts it around the other capabilities. Micrometer's never ends an observation that a code leaves. */
    @Bean
    @Nullable
    FeignBuilderCustomizer mplusFeignReplies() {
        ReplyReader reader = this.reader;
        return reader != null ? builder -> builder.addCapability(new FeignReplies(reader)) : null;
    }

    @Bean
    @Nullable
    FeignQueries mplusFeignQueries() {
        return this.reader != null ? new FeignQueries(this.services) : null;
    }

    /** Several clients of one service share its name, and differ in their {@code contextId}. */
    private static Stream<String> names(String contextId, List<FeignClientSpecification> clients) {
        return clients.stream()
                .filter(client ->
                        client.getName().equals(contextId) && ClassUtils.isPresent(client.getClassName(), null))
                .map(client -> ClassUtils.resolveClassName(client.getClassName(), null))
                .map(type -> AnnotatedElementUtils.findMergedAnnotation(type, FeignClient.class))
                .filter(Objects::nonNull)
                .map(FeignClient::name);
    }
}
