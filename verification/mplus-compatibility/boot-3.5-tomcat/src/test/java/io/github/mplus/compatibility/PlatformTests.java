package io.github.mplus.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.SpringBootVersion;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The contract tests say something about this platform only if it is the one that runs. */
class PlatformTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void springBootIsTheOldestThatMplusRunsOn() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo("3.5.0");
    }

    @Test
    void tomcatAnswers() {
        server.get("/container").says(200, "Apache Tomcat/10.1");
    }

    @Test
    void jackson2ReadsTheModel() {
        server.json("/jackson", "{\"name\":\"tom\"}").is(200, "{'name':'tom, read by Jackson 2'}");
    }

    record Person(@JsonDeserialize(using = Signed.class) String name) {}

    static class Signed extends JsonDeserializer<String> {

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return parser.getValueAsString() + ", read by Jackson 2";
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
