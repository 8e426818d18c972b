package io.github.mplus.contract.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.Code;
import io.github.mplus.Codes;
import io.github.mplus.Envelope;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Envelopes, renamed members and codes in the OpenAPI document. */
class EnvelopeDocumentTests {

    private static final String JSON = "application/json";

    @ParameterizedTest
    @CsvSource({"openapi_3_1,3.1", "openapi_3_0,3.0"})
    void successesAreWrappedAndEachStatusListsItsCodes(String setting, String version) {
        try (TestServer server = server("springdoc.api-docs.version=" + setting)) {
            Document document = Document.of(server, "/v3/api-docs", "en");
            document.isValid(version);

            Document add = document.operation("post", "/items").at("responses");
            add.at("200", "content", JSON, "schema", "properties")
                    .has("{'code':{'enum':[0]},'msg':{'type':'string'},'data':{'$ref':'#/components/schemas/Item'}}");
            add.at("409", "content", JSON, "schema", "properties", "code").has("{'enum':[409001,409002]}");
            add.at("400", "content", JSON, "schema", "properties", "code").has("{'enum':[400]}");
            assertThat(add.at("200", "content").keys()).containsExactly(JSON);

            assertThat(document.operation("get", "/ping")
                            .at("responses", "200", "content", JSON, "schema", "properties")
                            .keys())
                    .containsExactly("code", "msg");
            document.operation("get", "/name")
                    .at("responses", "200", "content", JSON, "schema", "properties", "data")
                    .has("{'type':'string'}");
            document.operation("get", "/export")
                    .at("responses", "200", "content", "*/*", "schema")
                    .has("{'type':'string'}");
            document.operation("get", "/csv")
                    .at("responses", "200", "content", "text/csv", "schema")
                    .has("{'type':'string'}");
        }
    }

    @Test
    void errorsThatGoOutAsA200AreShownThere() {
        try (TestServer server = server("mplus.errors.always-200=true")) {
            Document document = Document.of(server, "/v3/api-docs", "en");
            document.isValid("3.1");

            Document responses = document.operation("post", "/items").at("responses");
            assertThat(responses.keys()).containsExactly("200");
            responses
                    .at("200", "content", JSON, "schema")
                    .has(
                            "{'anyOf':[{'properties':{'code':{'enum':[0]}}},{'properties':{'code':{'enum':[409001,409002,500,400,413,415]}}}]}");
        }
    }

    private static TestServer server(String property) {
        return TestServer.of(Api.class).including("springdoc").properties("mplus.errors.names.message=msg", property);
    }

    enum ItemCode implements Code {
        TAKEN,
        LOCKED;

        @Override
        public int code() {
            return 409001 + ordinal();
        }

        @Override
        public String text() {
            return name();
        }
    }

    record Item(@NotBlank String sku) {}

    @RestController
    @Envelope
    static class Api {
        @PostMapping("/items")
        @Codes(types = ItemCode.class)
        Item add(@Bind @RequestBody Item item) {
            return item;
        }

        @GetMapping("/ping")
        void ping() {}

        @GetMapping("/name")
        CompletableFuture<String> name() {
            return CompletableFuture.completedFuture("a");
        }

        @GetMapping("/export")
        byte[] export() {
            return new byte[0];
        }

        @GetMapping(path = "/csv", produces = "text/csv")
        String csv() {
            return "a";
        }
    }
}
