package io.github.mplus.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.Bind;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A PATCH that tells {@code null} from absent, and still validates. */
class PatchRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void anAbsentFieldIsKept() {
        patch("{}").is(200, "{'name':'Ann','email':'ann@example.com'}");
        patch("{\"name\":\"Bo\"}").is(200, "{'name':'Bo','email':'ann@example.com'}");
    }

    @Test
    void aNullClearsItsField() {
        patch("{\"email\":null}").is(200, "{'name':'Ann','email':null}");
    }

    @Test
    void whatIsSentIsValidated() {
        patch("{\"name\":null}").rejects("name");
        patch("{\"name\":\" \",\"email\":\"ann\"}").rejects("email", "name");
    }

    private static Answer patch(String json) {
        return server.send("PATCH", "/profiles/1", "application/json", json.getBytes(UTF_8));
    }

    record ProfileChange(JsonNullable<@NotBlank String> name, JsonNullable<@Email String> email) {}

    record Profile(String name, String email) {}

    static class Profiles {

        private final Map<Long, Profile> byId = Map.of(1L, new Profile("Ann", "ann@example.com"));

        Profile find(long id) {
            return this.byId.get(id);
        }
    }

    @RestController
    static class Api {

        private final Profiles profiles = new Profiles();

        @Bean
        static JsonNullableJackson3Module jsonNullable() {
            return new JsonNullableJackson3Module();
        }

        @PatchMapping("/profiles/{id}")
        Profile change(@PathVariable long id, @Bind @RequestBody ProfileChange change) {
            Profile old = this.profiles.find(id);
            return new Profile(change.name().orElse(old.name()), change.email().orElse(old.email()));
        }
    }
}
