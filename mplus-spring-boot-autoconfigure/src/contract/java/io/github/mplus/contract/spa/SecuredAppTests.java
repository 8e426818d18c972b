package io.github.mplus.contract.spa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** Spring Security 6 asks the handler mappings about each request, and both lines have a Cache-Control of their own. */
class SecuredAppTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Rules.class)
            .including("security")
            .properties("mplus.spa.enabled=true", "mplus.spa.path=/shop", "mplus.spa.immutable-paths=/shop/assets/**");

    @Test
    void rulesApplyToDeepLinksAndFiles() {
        server.get("/shop/orders/7").says(200, "<title>");
        server.get("/shop/private/orders/7").is(403);
        server.get("/shop/private/report.js").is(403);
        assertThat(server.log()).isEmpty();
    }

    @Test
    void theAppsCachingStands() {
        server.get("/shop/orders/7").hasHeader("Cache-Control", "no-cache");
        server.get("/shop/assets/chunk-4f9a1c.js")
                .hasHeader("Cache-Control", "max-age=31536000, immutable")
                .hasHeader("Pragma", null);
    }

    static class Rules {

        @Bean
        SecurityFilterChain filterChain(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/shop/private/**")
                            .denyAll()
                            .anyRequest()
                            .permitAll())
                    .build();
        }
    }
}
