package io.github.mplus.contract.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.util.List;
import java.util.Map;

/** An OpenAPI document, or a part of one. */
record Document(Answer answer) {

    static Document of(TestServer server, String path, String language) {
        return new Document(server.get(path, "Accept-Language", language).is(200));
    }

    /** Descends by the names of members, which may hold dots and slashes. */
    Document at(String... names) {
        Object part = this.answer.at("$['" + String.join("']['", names) + "']");
        return of(part);
    }

    Document operation(String method, String path) {
        return at("paths", path, method);
    }

    Document schema(String name) {
        return at("components", "schemas", name);
    }

    Document body(String mediaType) {
        return at("requestBody", "content", mediaType, "schema");
    }

    Document parameter(String name) {
        List<Object> found = this.answer.at("$.parameters[?(@.name == '" + name + "')]");
        assertThat(found).as("%s in %s", name, this.answer).hasSize(1);
        return of(found.get(0));
    }

    List<String> parameters() {
        return keys().contains("parameters") ? this.answer.at("$.parameters[*].name") : List.of();
    }

    List<String> keys() {
        return List.copyOf(this.answer.<Map<String, Object>>at("$").keySet());
    }

    void is(String json) {
        this.answer.is(200, json);
    }

    void has(String json) {
        this.answer.has(200, json);
    }

    void isValid(String version) {
        SwaggerParseResult result = new OpenAPIV3Parser().readContents(this.answer.text());
        assertThat(result.getMessages()).isEmpty();
        assertThat(result.getOpenAPI().getOpenapi()).startsWith(version);
        assertThat(this.answer.<List<String>>at("$..['$ref']"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(at("components", "schemas").keys())
                        .contains(reference.replace("#/components/schemas/", "")));
    }

    private Document of(Object part) {
        return new Document(new Answer(
                200, this.answer.headers(), JsonPath.parse(part).jsonString().getBytes(UTF_8)));
    }
}
