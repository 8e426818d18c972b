package io.github.mplus.contract.error;

import io.github.mplus.Code;
import io.github.mplus.CodeException;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Which text a code gets where it has several. */
class TextPrecedenceTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .properties(
                    "spring.messages.basename=errors/texts",
                    "mplus.messages.400002.text=from the properties",
                    "mplus.messages.400002.translations.de=aus den Properties",
                    "mplus.messages.409001.translations.de=Konflikt");

    @Test
    void anEntryInTheBaseBundleHidesTheTranslationsInTheProperties() {
        server.get("/bundled", "Accept-Language", "de").has(400, "{'message':'from the bundle'}");
    }

    @Test
    void codesThatShareANumberShareWhatIsRegisteredForIt() {
        server.get("/shared/paid").has(409, "{'message':'paid'}");
        server.get("/shared/shipped").has(409, "{'message':'shipped'}");
        server.get("/shared/paid", "Accept-Language", "de").has(409, "{'message':'Konflikt'}");
        server.get("/shared/shipped", "Accept-Language", "de").has(409, "{'message':'Konflikt'}");
    }

    record Conflict(int code, String text) implements Code {}

    @RestController
    static class Api {

        @GetMapping("/bundled")
        void bundled() {
            throw new CodeException(400002);
        }

        @GetMapping("/shared/{text}")
        void shared(@PathVariable String text) {
            throw new CodeException(new Conflict(409001, text));
        }
    }
}
