package io.github.mplus.autoconfigure;

import io.github.mplus.client.ServiceClients;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.client.RemoteService;
import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.feign.FeignBeans;
import io.github.mplus.internal.client.rest.Boot4ServiceGroups;
import io.github.mplus.internal.client.rest.RestClients;
import io.github.mplus.internal.code.StandardErrorFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.cloud.openfeign.FeignClientSpecification;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer;

/** Calls to other services. Each mistake under {@code mplus.clients} stops start-up, with the property and the fix. */
@Configuration(proxyBeanMethods = false)
class ClientConfiguration {

    @Bean
    @ConditionalOnMissingBean
    RemoteServices mplusRemoteServices(MplusProperties properties, ConfiguredMessages configured, BeanFactory beans) {
        return new RemoteServices(
                properties.getClients().entrySet().stream()
                        .map(it -> service(
                                it.getKey(),
                                it.getValue(),
                                properties.getErrors().getNames(),
                                configured))
                        .toList(),
                configured.successCode(),
                SingletonSupplier.of(() -> beans.getBean(JsonConverters.class).writer()),
                SingletonSupplier.of(() -> beans.getBean(Binder.class)));
    }

    @Bean
    @ConditionalOnMissingBean
    ServiceClients mplusServiceClients(RemoteServices services) {
        return new RestClients(services);
    }

    /** A misspelled name would leave its client to read envelopes as empty objects. */
    @Bean
    SmartInitializingSingleton mplusUntakenClients(RemoteServices services, Environment environment) {
        return () -> {
            if (!services.untaken().isEmpty()
                    && !environment.getProperty("spring.main.lazy-initialization", Boolean.class, false)) {
                LogFactory.getLog(ClientConfiguration.class)
                        .warn(
                                "No client has taken " + services.untaken()
                                        + " of mplus.clients so far. Give an entry the"
                                        + " name of a Feign client or an HTTP service group, or pass its name to ServiceClients");
            }
        };
    }

    private static RemoteService service(
            String name, ClientProperties client, ErrorProperties.Names own, ConfiguredMessages configured) {
        String prefix = "mplus.clients." + name;
        List<String> names = List.of(
                client.getNames().getOrDefault(ClientProperties.Member.CODE, own.getCode()),
                client.getNames().getOrDefault(ClientProperties.Member.MESSAGE, own.getMessage()),
                client.getNames().getOrDefault(ClientProperties.Member.DATA, own.getData()),
                client.getNames().getOrDefault(ClientProperties.Member.ERRORS, own.getErrors()));
        if (names.stream().filter(StringUtils::hasText).distinct().count() < names.size()) {
            throw new InvalidConfigurationPropertyValueException(
                    prefix + ".names", names, "Give each member a name of its own.");
        }
        Set<String> relay = new HashSet<>();
        for (int i = 0; i < client.getRelay().size(); i++) {
            String id = client.getRelay().get(i);
            relay.add(id.equals(RemoteService.ALL) ? id : configured.ids().ofValue(prefix + ".relay[" + i + "]", id));
        }
        String success = client.getSuccessCode();
        return new RemoteService(
                name,
                client.isEnvelope(),
                success != null
                        ? configured.ids().ofValue(prefix + ".success-code", success)
                        : configured.successCode(),
                new StandardErrorFormat.Names(names.get(0), names.get(1), names.get(2), names.get(3)),
                Set.copyOf(relay));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(RestClientHttpServiceGroupConfigurer.class)
    static class Boot4Groups {

        @Bean
        @ConditionalOnMissingBean
        Boot4ServiceGroups mplusServiceGroups(RemoteServices services) {
            return new Boot4ServiceGroups(services);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(FeignClientSpecification.class)
    static class Feign {

        @Bean
        FeignClientSpecification mplusFeignSpecification() {
            return FeignBeans.specification();
        }
    }
}
