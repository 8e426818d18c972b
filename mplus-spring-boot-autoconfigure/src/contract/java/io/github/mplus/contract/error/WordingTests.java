package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Code;
import io.github.mplus.CodeException;
import io.github.mplus.Data;
import io.github.mplus.StringCode;
import io.github.mplus.contract.TestServer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Which text a code gets, and how values are written in it. */
class WordingTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .properties(
                    "spring.web.locale=zh_CN",
                    "spring.config.additional-location=classpath:/wording/base.yml,classpath:/wording/profile.yml",
                    "mplus.messages.401001.status=403");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "404001|zh-HK|traditional",
                "404001|zh-Hant-CN|traditional",
                "404001|zh-SG|simplified",
                "404002|zh-Hant|traditional",
                "404002|zh-MO|traditional",
                "404002|zh|simplified",
                "404001|*|simplified",
                "404001|*, zh-TW;q=0.5|traditional",
                "404001|de|reworded"
            })
    void theScriptComesBeforeTheRegion(int code, String languages, String text) {
        server.get("/codes/" + code, "Accept-Language", languages).has(404, "{'message':'" + text + "'}");
    }

    @Test
    void shortAndLongFormsMergeAcrossSources() {
        server.get("/codes/401001", "Accept-Language", "fr").has(403, "{'message':'jeton requis'}");
        server.get("/codes/401001", "Accept-Language", "en").has(403, "{'message':'token required'}");
        server.get("/codes/409001", "Accept-Language", "en").has(409, "{'message':'long wins'}");
    }

    @Test
    void valuesAreWrittenAsTheyCanBeRead() {
        server.get("/codes/402001").has(402, "{'message':'12345678.5 by 1970-01-01T00:00:01Z for [7, 0.00001]'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"map", "record", "arguments"})
    void aValueReadsTheSameWhereverItIsHeld(String holder) {
        assertThat(server.get("/held/" + holder).is(422).<String>at("$.message"))
                .isEqualTo("in-transit 0.00002 1.50 2026-03-04T09:30:00 [in-transit]");
    }

    enum State {
        @JsonProperty("in-transit")
        IN_TRANSIT
    }

    record Held(State a, double b, BigDecimal c, LocalDateTime d, List<State> e) {}

    @RestController
    static class Api {
        @GetMapping("/held/{holder}")
        void held(@PathVariable String holder) {
            Held it = new Held(
                    State.IN_TRANSIT,
                    2e-5,
                    new BigDecimal("1.50"),
                    LocalDateTime.of(2026, 3, 4, 9, 30),
                    List.of(State.IN_TRANSIT));
            Code named = StringCode.of("HELD", 422, "{a} {b} {c} {d} {e}");
            throw switch (holder) {
                case "map" ->
                    new CodeException(named, Data.of("a", it.a(), "b", it.b(), "c", it.c(), "d", it.d(), "e", it.e()));
                case "record" -> new CodeException(named, it);
                default ->
                    new CodeException(StringCode.of("HELD", 422, "{} {} {} {} {}"))
                            .withArgs(it.a(), it.b(), it.c(), it.d(), it.e());
            };
        }

        @GetMapping("/codes/{code}")
        void code(@PathVariable int code) {
            throw new CodeException(
                    code, Data.of("sum", 12345678.5, "day", new Date(1000), "ids", List.of(Optional.of(7), 1e-5)));
        }
    }
}
