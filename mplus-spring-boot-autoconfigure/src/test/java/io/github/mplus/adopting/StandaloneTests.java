package io.github.mplus.adopting;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Envelope;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.client.RestTestClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Tests without an application context pass, although nothing of mplus runs in them. */
class StandaloneTests {

    private static final String INVALID = "{\"name\":\"\"}";

    @Test
    void aServerRunsTheHookAndTheValidation() {
        try (TestServer server = TestServer.of(Api.class)) {
            server.json("/pets", INVALID).is(401);
            server.json("/pets", INVALID, "X-Token", "demo").rejects("name");
        }
    }

    @Test
    void standaloneSetupRunsNeitherAndAddsNoEnvelope() {
        assertThat(MockMvcTester.of(new Api())
                        .post()
                        .uri("/pets")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content(INVALID))
                .hasStatusOk()
                .hasBodyTextEqualTo(INVALID);
    }

    @Test
    void norDoesBindToController() {
        RestTestClient.bindToController(new Api())
                .build()
                .post()
                .uri("/pets")
                .contentType(MediaType.APPLICATION_JSON)
                .body(new Pet(""))
                .exchange()
                .expectStatus()
                .isOk()
                .expectBody(String.class)
                .isEqualTo(INVALID);
    }

    record Pet(@NotBlank String name) {}

    static class CheckToken implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            if (pp.header("X-Token") == null) {
                pp.unauthorized();
            }
        }
    }

    @RestController
    static class Api {

        @PostMapping("/pets")
        @Before(CheckToken.class)
        @Envelope
        Pet add(@Bind @RequestBody Pet pet) {
            return pet;
        }
    }
}
