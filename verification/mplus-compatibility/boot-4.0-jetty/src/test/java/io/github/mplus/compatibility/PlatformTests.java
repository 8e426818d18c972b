package io.github.mplus.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.SpringBootVersion;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The contract tests say something about this platform only if it is the one that runs. */
class PlatformTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void springBootIs40() {
        assertThat(SpringBootVersion.getVersion()).startsWith("4.0.");
    }

    @Test
    void jettyAnswers() {
        server.get("/container").says(200, "jetty/12.1");
    }

    @Test
    void jackson3ReadsTheModel() {
        server.json("/jackson", "{\"name\":\"tom\"}").is(200, "{'name':'tom, read by Jackson 3'}");
    }

    record Person(@JsonDeserialize(using = Signed.class) String name) {}

    static class Signed extends ValueDeserializer<String> {

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getValueAsString() + ", read by Jackson 3";
        }
    }

    @RestController
    static class Api {

        @GetMapping("/container")
        void container(PlusPlus pp) {
            pp.plain(pp.request().getServletContext().getServerInfo(), 200);
        }

        @PostMapping("/jackson")
        void jackson(@Bind Person person, PlusPlus pp) {
            pp.jsonOk(person);
        }
    }
}
