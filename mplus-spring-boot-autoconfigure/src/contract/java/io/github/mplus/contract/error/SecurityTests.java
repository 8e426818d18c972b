package io.github.mplus.contract.error;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class SecurityTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .including("security")
            .without("ManagementWebSecurity")
            .properties(
                    "mplus.errors.scope=application",
                    "mplus.messages.500001.text=oops",
                    "mplus.messages.500001.exceptions=java.lang.RuntimeException");

    private static final String[] ANN = {
        "Authorization", "Basic " + Base64.getEncoder().encodeToString("ann:pw".getBytes(UTF_8))
    };

    @ParameterizedTest
    @ValueSource(strings = {"/private", "/open/admin", "/open/plain-admin"})
    void anAnonymousCallReachesTheEntryPoint(String path) {
        Answer answer = server.get(path).is(401, "{'code':401,'message':'Unauthorized'}");
        assertThat(answer.header("WWW-Authenticate")).startsWith("Basic");
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open/admin", "/open/plain-admin"})
    void aDenialIsA403(String path) {
        server.get(path, ANN)
                .is(403, "{'code':403,'message':'Forbidden'}")
                .hasHeader("X-Content-Type-Options", "nosniff");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void anEntryPointThatOnlySetsAStatusGetsTheFormat() {
        server.get("/private", "X-Requested-With", "XMLHttpRequest").is(401, "{'code':401,'message':'Unauthorized'}");
    }

    @Test
    void securitysHeadersAreOnEveryReply() {
        server.get("/private", ANN).isText(200, "ann").hasHeader("X-Content-Type-Options", "nosniff");
        server.get("/open/fails").has(500, "{'code':500001}").hasHeader("X-Content-Type-Options", "nosniff");
    }

    @Test
    void aPathThatTheFirewallRejectsIsA400() {
        server.get("/open;a=b/admin").has(400, "{'code':400}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT"})
    void theCsrfFilterReadsItsTokenFromABodyThatStaysExact(String method) {
        String body = "_csrf=t&name=%2a+100%";
        String type = "application/x-www-form-urlencoded";
        server.send(method, "/open/form", type, body.getBytes(UTF_8), "Cookie", "XSRF-TOKEN=t")
                .isText(200, "* 100% " + body);
        server.send(method, "/open/form", type, body.getBytes(UTF_8), "Cookie", "XSRF-TOKEN=u", ANN[0], ANN[1])
                .says(403, "\"code\"");
    }

    record Person(String name) {}

    @Configuration(proxyBeanMethods = false)
    @EnableMethodSecurity
    static class Setup {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/open/**")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .csrf(csrf -> csrf.csrfTokenRepository(new CookieCsrfTokenRepository())
                            .csrfTokenRequestHandler(new CsrfTokenRequestAttributeHandler()))
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return name ->
                    User.withUsername(name).password("{noop}pw").roles("USER").build();
        }
    }

    @RestController
    static class Api {

        @GetMapping("/private")
        public void own(PlusPlus pp) {
            pp.plain(pp.request().getRemoteUser(), 200);
        }

        @GetMapping("/open/admin")
        @PreAuthorize("hasRole('ADMIN')")
        public void admin(PlusPlus pp) {
            pp.ok();
        }

        @GetMapping("/open/plain-admin")
        @PreAuthorize("hasRole('ADMIN')")
        public void plainAdmin() {}

        @GetMapping("/open/fails")
        public void fails() {
            throw new IllegalStateException();
        }

        @RequestMapping("/open/form")
        public String form(@Bind Person person, PlusPlus pp) {
            return person.name() + " " + pp.body();
        }
    }
}
