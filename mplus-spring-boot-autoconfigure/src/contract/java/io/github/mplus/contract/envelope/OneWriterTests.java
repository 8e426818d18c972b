package io.github.mplus.contract.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An envelope's data is what the same route sends without one, whatever is around it and whatever the client accepts. */
class OneWriterTests {

    private static final List<String> PATHS = List.of(
            "/record", "/viewed", "/entity", "/typed", "/map", "/optional", "/later", "/number", "/text", "/none");

    private static final List<String> ACCEPTS = List.of(
            "*/*",
            "application/json",
            "application/json;charset=US-ASCII",
            "application/json;charset=UTF-16BE",
            "application/vnd.shop+json",
            "application/xml, application/json;q=0.1",
            "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8");

    /** Each format, and where it has the data. */
    private static final Map<String, String> FORMATS = new TreeMap<>(
            Map.of("map", "data", "record", "data", "nested", "data.data", "mapped", "extras.data", "counted", "data"));

    @RegisterExtension
    static final TestServer standard = TestServer.of(Composed.Bare.class, Composed.Wrapped.class, Composed.Late.class);

    @RegisterExtension
    static final TestServer own =
            TestServer.of(Composed.Bare.class, Composed.Wrapped.class, Composed.Late.class, Composed.Formats.class);

    @Test
    void forAnyResultAdviceFormatAndAccept() {
        Random random = new Random(21);
        for (int i = 0; i < 500; i++) {
            TestServer server = random.nextInt(3) == 0 ? standard : own;
            String path = pick(PATHS, random);
            String advice = pick(List.of("none", "mask", "view"), random);
            String format = server == own ? pick(List.copyOf(FORMATS.keySet()), random) : "map";
            String accept = pick(ACCEPTS, random);
            String bare = server.get("/bare" + path, "X-Advice", advice, "Accept", "application/json")
                    .is(200)
                    .text();
            Answer wrapped = server.get("/wrapped" + path, "X-Advice", advice, "X-Format", format, "Accept", accept);
            assertThat(wrapped.status()).as("%s for %s", path, accept).isEqualTo(200);

            JsonElement data = JsonParser.parseString(wrapped.text());
            for (String name : FORMATS.get(format).split("\\.")) {
                data = data.getAsJsonObject().get(name);
            }
            assertThat(data.toString())
                    .as("%s with %s in %s for %s", path, advice, format, accept)
                    .isEqualTo(
                            (path.equals("/text") ? new JsonPrimitive(bare) : JsonParser.parseString(bare)).toString());
            assertThat(wrapped.header("Content-Type")).matches("application/(.*\\+)?json(;charset=(UTF|utf)-8)?");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "text/csv"})
    void aClientThatTakesNoJsonGetsA406(String accept) {
        standard.get("/wrapped/entity", "Accept", accept).is(406);
    }

    @Test
    void textKeepsSpringsGuardAgainstDownloads() {
        standard.get("/wrapped/text;a.bat").is(200).hasHeader("Content-Disposition", "inline;filename=f.txt");
    }

    @Test
    void theResultClassSeesTheDataAndItsAnnotationsHold() {
        own.get("/wrapped/viewed", "X-Format", "counted").has(200, "{'count':2}");
        own.get("/wrapped/none", "X-Format", "lean").is(200, "{'code':0}");
        own.get("/wrapped/typed", "X-Format", "lean").is(200, "{'code':0,'data':[{'kind':'circle','radius':1}]}");
        assertThat(own.get("/wrapped/record", "X-Format", "unwrapped", "X-Advice", "view")
                        .<Map<String, Object>>at("$"))
                .containsOnlyKeys("code", "x_name", "x_card");
        own.get("/wrapped/number", "X-Format", "unwrapped").isText(200, "{\"code\":0,\"data\":0.10}");
        for (String path : List.of("/record", "/viewed", "/map")) {
            assertThat(own.get("/wrapped" + path, "X-Format", "discreet")
                            .is(200)
                            .text())
                    .contains("name")
                    .doesNotContain("card", "salary");
        }
    }

    @Test
    void aResultThatTakesTheDataApartIsWrittenUnderTheViewOrNotAtAll() {
        assertThat(own.get("/wrapped/viewed", "X-Format", "rows").is(200).text())
                .contains("name")
                .doesNotContain("salary");
        assertThat(own.get("/wrapped/record", "X-Format", "rows", "X-Advice", "view")
                        .is(200)
                        .text())
                .contains("name")
                .doesNotContain("salary");
        own.get("/wrapped/record", "X-Format", "typed").says(200, "salary");
        own.get("/wrapped/viewed", "X-Format", "typed").is(500);
        assertThat(own.problems())
                .singleElement()
                .matches(it -> it.getThrowableProxy().getMessage().contains("empty under the view"));
    }

    private static String pick(List<String> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
