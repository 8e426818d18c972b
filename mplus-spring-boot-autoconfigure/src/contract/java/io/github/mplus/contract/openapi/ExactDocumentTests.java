package io.github.mplus.contract.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.contract.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The document says enough for a strict generated client, and nothing that is not sent. */
class ExactDocumentTests {

    private static final String JSON = "application/json";

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .including("springdoc")
            .properties(
                    "mplus.messages.404001=Can't find <it>",
                    "mplus.messages.404002=no shop",
                    "mplus.messages.GONE.text=gone",
                    "mplus.messages.GONE.status=404");

    private final Document document = Document.of(server, "/v3/api-docs", "en");

    @Test
    void itIsValid() {
        this.document.isValid("3.1");
    }

    @Test
    void membersThatAreAlwaysSentAreRequired() {
        schema("/wrapped/{id}", "200").has("{required:['code','message']}");
        schema("/wrapped/{id}", "404")
                .has("{required:['code','message'],properties:{errors:{items:{required:['field','message','rule']}}}}");
        this.document.schema("CodeReply").has("{required:['code','message']}");
    }

    @Test
    void eachStatusListsItsCodesAlsoWithoutAnEnvelope() {
        schema("/wrapped/{id}", "404")
                .at("properties", "code")
                .is("{type:'integer',enum:[404001],description:\"- 404001: Can't find <it>\"}");
        schema("/bare/{name}", "404")
                .has(
                        "{allOf:[{'$ref':'#/components/schemas/CodeReply'}],properties:{code:{enum:[404001,404002,'GONE']}}}");
        assertThat(this.document.schema("CodeReply").at("properties", "code").keys())
                .doesNotContain("type");
    }

    @Test
    void onlyAParameterThatCanBeWrongBringsA400() {
        server.get("/wrapped/x").has(400, "{'code':400}");
        schema("/wrapped/{id}", "400").has("{properties:{code:{enum:[400]}}}");
        assertThat(this.document
                        .operation("get", "/bare/{name}")
                        .at("responses")
                        .keys())
                .containsExactly("200", "404");
        assertThat(this.document.operation("get", "/plain/{id}").at("responses").keys())
                .containsExactly("200");
    }

    @Test
    void handlersThatShareAnOperationKeepTheirOwnEnvelopes() {
        List<Object> choices =
                this.document.operation("get", "/user").answer().at("$.responses.200.content.*.schema.anyOf[*]");
        assertThat(choices)
                .map(Object::toString)
                .satisfiesExactlyInAnyOrder(
                        bare -> assertThat(bare).endsWith("/Name}").doesNotContain("message"),
                        wrapped -> assertThat(wrapped).contains("message", "/Names"));
    }

    @Test
    void nullDataIsRequiredAndMayBeNull() {
        try (TestServer nulls = TestServer.of(Api.class)
                .including("springdoc")
                .properties(
                        "mplus.errors.include-null-data=true",
                        "mplus.messages.404001=a",
                        "mplus.messages.404002=b",
                        "mplus.messages.GONE.text=c",
                        "mplus.messages.GONE.status=404")) {
            Document.of(nulls, "/v3/api-docs", "en")
                    .operation("get", "/wrapped/{id}")
                    .at("responses", "200", "content", JSON, "schema")
                    .has(
                            "{required:['code','data','message'],properties:{data:{anyOf:[{'$ref':'#/components/schemas/Name'},{type:'null'}]}}}");
        }
    }

    @Test
    void aResultMayHoldData() {
        server.get("/report").is(200, "{'figures':{'pairs':1}}");
        this.document.schema("Report").has("{properties:{figures:{'$ref':'#/components/schemas/Data'}}}");
        this.document.schema("Data").has("{type:'object'}");
    }

    private Document schema(String path, String status) {
        return this.document.operation("get", path).at("responses", status, "content", JSON, "schema");
    }

    record Name(String name) {}

    record Names(String first, String last) {}

    record Report(Data figures) {}

    @RestController
    static class Api {

        @GetMapping("/report")
        Report report() {
            return new Report(Data.of("pairs", 1));
        }

        @GetMapping("/wrapped/{id}")
        @Envelope
        @Codes(404001)
        Name wrapped(@PathVariable long id) {
            return new Name("Ann");
        }

        @GetMapping("/bare/{name}")
        @Codes(
                value = {404001, 404002},
                ids = "GONE")
        Name bare(@PathVariable String name) {
            return new Name(name);
        }

        @GetMapping("/plain/{id}")
        void plain(@PathVariable long id) {}

        @GetMapping("/user")
        Name first() {
            return new Name("Ann Lee");
        }

        @GetMapping(path = "/user", headers = "X-Version=2")
        @Envelope
        Names second() {
            return new Names("Ann", "Lee");
        }
    }
}
