package io.github.mplus.contract.recipes;

import io.github.mplus.Provided;
import io.github.mplus.contract.TestServer;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A route for both guests and users. */
class OptionalUserRecipeTests {

    @RegisterExtension
    static final TestServer server =
            TestServer.of(Api.class, Users.class).properties("mplus.messages.401001=token required");

    @Test
    void aGuestHasNoUser() {
        server.get("/greeting?name=Eve").isText(200, "Hello, guest");
    }

    @Test
    void aTokenGivesItsUser() {
        server.get("/greeting", "X-Token", "demo").isText(200, "Hello, Ann");
    }

    @Test
    void aWrongTokenIsStillRefused() {
        server.get("/greeting", "X-Token", "expired").has(401, "{'code':401001}");
    }

    @RestController
    static class Api {

        @GetMapping("/greeting")
        String greet(@Provided(CallerIfAny.class) Optional<User> user) {
            return "Hello, " + user.map(User::name).orElse("guest");
        }
    }
}
