package io.github.mplus.contract.plusplus;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.TestServer;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ObjectUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class TypedValueTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    private static final Map<String, Class<?>> TYPES = Map.of(
            "int", int.class,
            "long", Long.class,
            "flag", Boolean.class,
            "date", LocalDate.class,
            "size", Size.class,
            "uuid", UUID.class,
            "text", String.class,
            "ints", Integer[].class);

    @ParameterizedTest
    @CsvSource({
        "int, 7, 7",
        "long, 007, 7",
        "flag, on, true",
        "date, 2026-03-04, 2026-03-04",
        "size, small, SMALL",
        "text, 7, 7"
    })
    void aValueIsConvertedByTheBindingRules(String type, String sent, String value) {
        server.get("/query/" + type + "?v=" + sent).isText(200, value);
        server.get("/header/" + type, "X-V", sent).isText(200, value);
        server.get("/path/" + type + "/" + sent).isText(200, value);
    }

    @ParameterizedTest
    @CsvSource({"int, many", "int, 1.5", "int, 3000000000", "flag, maybe", "date, 2026-02-30", "size, huge", "uuid, 1"})
    void aValueThatDoesNotFitIsNamed(String type, String sent) {
        server.get("/query/" + type + "?v=" + sent).rejects("v");
        server.get("/header/" + type, "X-V", sent).rejects("X-V");
        server.get("/path/" + type + "/" + sent).rejects("v");
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/query/int", "/query/int?v=", "/query/text", "/header/long", "/path/date"})
    void anAbsentValueIsNull(String path) {
        server.get(path).isText(200, "null");
    }

    @Test
    void twoDifferentValuesAreRefused() {
        server.get("/query/int?v=1&v=2").rejects("v");
        server.get("/header/int", "X-V", "1", "X-V", "2").rejects("X-V");
    }

    @Test
    void anArrayTakesAllValues() {
        server.get("/query/ints?v=1&v=2").isText(200, "{1, 2}");
        server.get("/header/ints", "X-V", "1, 2").isText(200, "{1, 2}");
        server.get("/query/ints?v=1&v=x").rejects("v[1]");
    }

    @Test
    void aFormFieldIsNoQueryParameter() {
        server.form("/query/int", "v=7").isText(200, "null");
    }

    @Test
    void aHookThatReadsABadValueRefusesTheRequest() {
        server.get("/guarded", "X-Version", "2").isText(200, "2");
        server.get("/guarded", "X-Version", "two").rejects("X-Version");
    }

    enum Size {
        SMALL,
        LARGE
    }

    static class Version implements ValueHook<Integer> {

        @Override
        public Integer value(PlusPlus pp) {
            return pp.headerAs("X-Version", Integer.class);
        }
    }

    @RestController
    static class Api {

        @RequestMapping("/query/{type}")
        String query(@PathVariable String type, PlusPlus pp) {
            return show(pp.queryAs("v", TYPES.get(type)));
        }

        @GetMapping("/header/{type}")
        String header(@PathVariable String type, PlusPlus pp) {
            return show(pp.headerAs("X-V", TYPES.get(type)));
        }

        @GetMapping({"/path/{type}", "/path/{type}/{v}"})
        String path(@PathVariable String type, PlusPlus pp) {
            return show(pp.pathVariableAs("v", TYPES.get(type)));
        }

        @GetMapping("/guarded")
        String guarded(@Provided(Version.class) int version) {
            return show(version);
        }

        private static String show(Object value) {
            return ObjectUtils.nullSafeToString(value);
        }
    }
}
