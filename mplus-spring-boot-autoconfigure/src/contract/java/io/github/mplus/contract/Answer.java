package io.github.mplus.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.net.http.HttpHeaders;
import java.util.List;
import org.json.JSONException;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.springframework.util.StringUtils;

/** A response, with assertions that show it whole when they fail. */
public record Answer(int status, HttpHeaders headers, byte[] bytes) {

    public String text() {
        return new String(this.bytes, UTF_8);
    }

    /** Returns a header's first value, or {@code null}. */
    public String header(String name) {
        return this.headers.firstValue(name).orElse(null);
    }

    public <T> T at(String jsonPath) {
        return JsonPath.read(text(), jsonPath);
    }

    /** Asserts the status and, for an error, that nothing internal shows. */
    public Answer is(int expected) {
        assertThat(this.status).as("status of %s", this).isEqualTo(expected);
        if (expected >= 400) {
            assertThat(text()).doesNotContain("java.", "jackson", "io.github", "Exception");
        }
        return this;
    }

    /** Asserts the status and the whole JSON body, which may be written with single quotes. */
    public Answer is(int expected, String json) {
        return is(expected).compare(json, JSONCompareMode.STRICT);
    }

    /** Asserts the status and some members of the JSON body. */
    public Answer has(int expected, String json) {
        return is(expected).compare(json, JSONCompareMode.STRICT_ORDER);
    }

    /** Asserts the status and the whole body. */
    public Answer isText(int expected, String text) {
        assertThat(is(expected).text()).isEqualTo(text);
        return this;
    }

    /** Asserts the status and parts of the body. */
    public Answer says(int expected, String... parts) {
        assertThat(is(expected).text()).contains(parts);
        return this;
    }

    /** Asserts a 400 whose errors name exactly these fields, in order. */
    public Answer rejects(String... fields) {
        assertThat(says(400, "\"errors\"").<List<String>>at("$.errors[*].field"))
                .as("%s", this)
                .containsExactly(fields);
        return this;
    }

    /** Asserts a header's first value; {@code null} for none. */
    public Answer hasHeader(String name, String value) {
        assertThat(header(name)).as("%s in %s", name, this.headers.map()).isEqualTo(value);
        return this;
    }

    @Override
    public String toString() {
        return this.status + " " + StringUtils.truncate(text(), 2000);
    }

    private Answer compare(String json, JSONCompareMode mode) {
        try {
            JSONAssert.assertEquals(toString(), json, text(), mode);
        } catch (JSONException ex) {
            throw new AssertionError("Not JSON: " + this, ex);
        }
        return this;
    }
}
