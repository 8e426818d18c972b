package io.github.mplus.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTests {

    @ParameterizedTest
    @ValueSource(strings = {"", ")]}', ", ")]}',\n", "while(1);", "for(;;);", "{} && ", "throw 1; "})
    void aPrefixIsNoPartOfTheValue(String prefix) {
        for (String value :
                List.of("{}", "[]", "{\"a\":\"}\\\"\"}", "[1,[2]]", "\"a \\\" b\"", "-1.50e3", "7", "true", "null")) {
            assertThat(JsonText.withoutPrefix(bytes(prefix + value)))
                    .asString(UTF_8)
                    .isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "<a>b</a>", "\"open", "c2VhbGVk"})
    void whatIsNoJsonIsRefused(String written) {
        assertThatIllegalStateException().isThrownBy(() -> JsonText.withoutPrefix(bytes(written)));
    }

    @Test
    void membersKeepTheirBytesAndLoseTheEscapesOfTheirNames() {
        Map<String, byte[]> members =
                JsonText.members(bytes("{ \"\\u4e2d\\n\" : [ 1.0 , \"],\" ] ,\n \"b\":{\"c\":null},\"d\":0.10 }"));
        assertThat(JsonText.with(bytes("{ \"code\" : 0\n}"), members))
                .asString(UTF_8)
                .isEqualTo("{ \"code\" : 0,\"中\\u000a\":[ 1.0 , \"],\" ],\"b\":{\"c\":null},\"d\":0.10}");
        assertThat(JsonText.with(bytes("{ }"), JsonText.members(bytes("{}"))))
                .asString(UTF_8)
                .isEqualTo("{}");
        assertThat(JsonText.members(bytes("[]"))).isNull();
    }

    @Test
    void aValueWithAnotherMemberOrTextShowsMore() {
        byte[] written = bytes("[{\"kind\":\"cat\",\"card\":\"****\"}]");
        assertThat(JsonText.isWithin(bytes("[{\"card\":\"****\"}]"), written)).isTrue();
        assertThat(JsonText.isWithin(bytes("[{\"card\":\"4111\"}]"), written)).isFalse();
        assertThat(JsonText.isWithin(bytes("[{\"salary\":1}]"), written)).isFalse();
        assertThat(JsonText.isWithin(bytes("[{},{}]"), written)).isFalse();
    }

    private static byte[] bytes(String json) {
        return json.getBytes(UTF_8);
    }
}
