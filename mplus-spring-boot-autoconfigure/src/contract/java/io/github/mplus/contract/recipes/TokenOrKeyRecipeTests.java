package io.github.mplus.contract.recipes;

import io.github.mplus.Provided;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A route that takes either of two credentials. */
class TokenOrKeyRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Users.class)
            .including("springdoc")
            .properties("mplus.messages.401001=token required", "mplus.messages.401002=unknown API key");

    @Test
    void eitherCredentialGivesItsUser() {
        server.get("/reports", "X-Token", "demo").isText(200, "Reports for Ann");
        server.get("/reports", "X-Api-Key", "k-17").isText(200, "Reports for Billing");
    }

    @Test
    void aRequestWithNeitherIsRefused() {
        server.get("/reports").has(401, "{'code':401001}");
    }

    @Test
    void aWrongKeyIsRefusedEvenBesideAGoodToken() {
        server.get("/reports", "X-Api-Key", "revoked", "X-Token", "demo").has(401, "{'code':401002}");
    }

    @Test
    void openApiOffersTheTwoAsAlternatives() {
        server.get("/v3/api-docs").has(200, "{paths:{'/reports':{get:{security:[{token:[]},{apiKey:[]}]}}}}");
    }

    @RestController
    static class Api {

        @GetMapping("/reports")
        String reports(@Provided(TokenOrKey.class) User user) {
            return "Reports for " + user.name();
        }
    }
}
