package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** {@code @Bind @RequestBody}: Spring reads, and mplus limits, validates and answers. */
class DropInTests {

    @RegisterExtension
    static final TestServer server =
            TestServer.of(Pets.class, Checked.class, StartupWarnings.class).properties("mplus.body.max-size=1KB");

    @Test
    void theBodyAloneMakesTheModel() {
        server.json("/owners/7/pets?pet_name=other", "{\"id\":3,\"pet_name\":\"Rex\"}")
                .is(200, "{'id':3,'pet_name':'Rex'}")
                .hasHeader("X-Seen", "Rex");
        server.form("/owners/7/pets", "pet_name=Rex").says(415, "application/json");
    }

    @Test
    void faultsAreMplussAndHaveJsonNames() {
        server.json("/owners/7/pets", "{\"id\":3}").rejects("pet_name");
        server.json("/owners/7/pets", "{\"id\":\"x\",\"pet_name\":\"Rex\"}").rejects("id");
        server.json("/owners/7/pets", "{\"id\":13,\"pet_name\":\"Rex\"}")
                .rejects("id")
                .says(400, "SelfValidation");
        server.json("/owners/7/pets", "{\"id\":").says(400, "line 1");
        server.json("/owners/7/pets", "").says(400, "missing");
        server.json("/owners/7/pets", "{\"pet_name\":\"" + "x".repeat(2000) + "\"}")
                .says(413, "mplus.body.max-size");
    }

    @Test
    void anInterfaceMayHaveTheRequestBody() {
        server.json("/generated", "{\"pet_name\":\"Rex\"}").has(200, "{'pet_name':'Rex'}");
        server.json("/generated", "{}").rejects("pet_name");
    }

    @Test
    void aFaultIsReportedOnceInAValidatedClass() {
        server.json("/checked", "[{\"pet_name\":\"Rex\"},{}]").rejects("[1].pet_name");
        server.json("/checked", "[]").rejects("");
    }

    @Test
    void aBodyThatIsNotRequiredMayBeAbsent() {
        server.json("/optional", "").isText(200, "none");
        server.json("/optional", "{}").rejects("pet_name");
    }

    @Test
    void aPatchCanGoWithoutValidation() {
        server.send("PATCH", "/pets", "application/json", "{\"id\":13}".getBytes(StandardCharsets.UTF_8))
                .has(200, "{'id':13}");
        server.form("/unchecked", "id=13").has(200, "{'id':13}");
    }

    @Test
    void startUpSaysOnceThatTheApplicationsHandlerIsNotReached() {
        assertThat(server.bean(StartupWarnings.class).messages())
                .filteredOn(it -> it.contains("MethodArgumentNotValidException"))
                .singleElement()
                .asString()
                .contains("add", "patch", "BindFailure");
    }

    record Pet(Long id, @NotBlank @JsonProperty("pet_name") String name) implements SelfValidating {
        @Override
        public void validate(PlusPlus pp, Violations violations) {
            if (Long.valueOf(13).equals(this.id)) {
                violations.reject("id", "is unlucky");
            }
        }
    }

    static class Peek implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.respHeader("X-Seen", pp.model(Pet.class).name());
        }
    }

    interface Generated {
        @PostMapping("/generated")
        Pet generated(@Valid @RequestBody Pet pet);
    }

    @RestController
    static class Pets implements Generated {

        @Before(Peek.class)
        @PostMapping("/owners/{id}/pets")
        Pet add(@PathVariable long id, @Bind @RequestBody Pet pet) {
            return pet;
        }

        @Override
        public Pet generated(@Bind Pet pet) {
            return pet;
        }

        @PostMapping("/optional")
        String optional(@Bind @RequestBody(required = false) Pet pet) {
            return pet != null ? pet.name() : "none";
        }

        @PatchMapping("/pets")
        Pet patch(@Bind(validate = false) @RequestBody Pet pet) {
            return pet;
        }

        @PostMapping("/unchecked")
        Pet unchecked(@Bind(validate = false) Pet pet) {
            return pet;
        }

        @ExceptionHandler(MethodArgumentNotValidException.class)
        String invalid() {
            return "the application's";
        }
    }

    @Validated
    @RestController
    static class Checked {
        @PostMapping("/checked")
        public int checked(@Bind @RequestBody @NotEmpty List<@Valid Pet> pets) {
            return pets.size();
        }
    }
}
