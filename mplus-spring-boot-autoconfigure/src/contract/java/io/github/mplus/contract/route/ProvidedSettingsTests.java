package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.route.ProvidedTests.Api;
import io.github.mplus.contract.route.ProvidedTests.Contract;
import io.github.mplus.contract.route.ProvidedTests.CurrentUser;
import io.github.mplus.contract.route.ProvidedTests.User;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A provided parameter is not bound from the request, however the application is set up. */
class ProvidedSettingsTests {

    @ParameterizedTest
    @ValueSource(strings = {"mplus.enabled=false", "mplus.enabled=false,spring.main.lazy-initialization=true"})
    void withoutMplusTheRouteFails(String properties) {
        try (TestServer off = TestServer.of(Api.class).properties(properties.split(","))) {
            List<String> paths = List.of("/direct", "/composed", "/inherited", "/optional", "/nullable", "/simple");
            paths.forEach(path -> off.get(path + "?name=eve&number=1").is(500));
            assertThat(off.problems())
                    .hasSameSizeAs(paths)
                    .allSatisfy(event ->
                            assertThat(event.getThrowableProxy().getMessage()).contains("mplus.enabled"));
        }
    }

    @Test
    void aJdkProxyPassesWhatItsInterfaceDeclares() {
        try (TestServer proxied = TestServer.of(Proxied.class)) {
            proxied.get("/inherited?name=eve", "X-Name", "ann").is(200, "{'name':'ann'}");
        }
    }

    @Test
    void aParameterThatAJdkProxyHidesStopsStartUp() {
        try (TestServer proxied = TestServer.of(Hidden.class)) {
            assertThatThrownBy(proxied::context).hasMessageContainingAll("#hidden", "@Provided", "interface");
        }
    }

    @RestController
    interface Silent {

        @GetMapping("/hidden")
        User hidden(User user);
    }

    static class Proxied {

        @Bean
        Contract contract() {
            return (Contract) new ProxyFactory(new Contract() {}).getProxy();
        }
    }

    static class Hidden {

        @Bean
        Silent silent() {
            Silent target = new Silent() {
                @Override
                public User hidden(@CurrentUser User user) {
                    return user;
                }
            };
            return (Silent) new ProxyFactory(target).getProxy();
        }
    }
}
