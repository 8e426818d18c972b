package io.github.mplus.contract.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.CodeException;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.TestServer;
import java.util.Base64;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The manual's current user, where Spring Security authenticates. */
class PrincipalRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Users.class, Setup.class)
            .including("security")
            .without("ManagementWebSecurity")
            .properties("mplus.messages.401001=sign in");

    @Test
    void theUserComesFromThePrincipal() {
        server.get("/me?name=Eve", as("Ann")).is(200, "{'name':'Ann','roles':['staff']}");
    }

    @Test
    void anAnonymousCallerIsRefused() {
        server.get("/me").is(401, "{'code':401001,'message':'sign in'}");
    }

    @Test
    void aPrincipalWithoutAUserIsRefused() {
        server.get("/me", as("Eve")).has(401, "{'code':401001}");
    }

    private static String[] as(String name) {
        return new String[] {
            "Authorization", "Basic " + Base64.getEncoder().encodeToString((name + ":pw").getBytes(UTF_8))
        };
    }

    static class SignedIn implements ValueHook<User> {

        private final Users users;

        SignedIn(Users users) {
            this.users = users;
        }

        @Override
        public User value(PlusPlus pp) {
            return Optional.ofNullable(pp.request().getUserPrincipal())
                    .flatMap(principal -> this.users.byName(principal.getName()))
                    .orElseThrow(() -> new CodeException(401001));
        }
    }

    @RestController
    static class Api {

        @GetMapping("/me")
        User me(@Provided(SignedIn.class) User user) {
            return user;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Setup {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.httpBasic(Customizer.withDefaults()).build();
        }

        @Bean
        UserDetailsService accounts() {
            return name -> org.springframework.security.core.userdetails.User.withUsername(name)
                    .password("{noop}pw")
                    .build();
        }
    }
}
