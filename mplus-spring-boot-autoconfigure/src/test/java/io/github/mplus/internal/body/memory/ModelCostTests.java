package io.github.mplus.internal.body.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;

class ModelCostTests {

    private static final String DENSE = "{},".repeat(100_000);

    @Test
    void aDenseDocumentCostsFarMoreThanATextOfItsSize() {
        ModelCost dense = of(DENSE);

        assertThat(dense.bytes(false))
                .isGreaterThan(10 * ModelCost.ofText(DENSE.length()).bytes(false));
        assertThat(dense.bytes(true)).isGreaterThan(2 * dense.bytes(false));
    }

    @Test
    void aSmallBodyCostsNothingButSeveralAddUp() {
        ModelCost small = of("[".repeat(ModelCost.SMALL));

        assertThat(small.bytes(true)).isZero();
        assertThat(small.plus(of("1")).bytes(true)).isPositive();
    }

    @Test
    void marksCountOnlyOutsideStrings() {
        assertThat(of("\"a\\\"/'" + DENSE + "\"").structure()).isZero();
        assertThat(of("\"a\\\\\"" + DENSE).structure()).isEqualTo(of(DENSE).structure());
    }

    /** Each start has a byte that would be taken for a quote or a backslash, and is none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ["乗",    | GBK      | application/json; charset=GBK
            ["∀",    | UTF-16BE | application/json
            ["∀",    | UTF-16LE | application/json
            [/* " */ | UTF-8    | application/json
            ['"',    | UTF-8    | application/json
            """)
    void aFalseQuoteHidesNothing(String start, Charset charset, String contentType) {
        ModelCost cost = ModelCost.ofJson(new ByteArrayResource((start + DENSE).getBytes(charset)), contentType);

        assertThat(cost.structure()).isGreaterThanOrEqualTo(of(DENSE).structure());
    }

    @ParameterizedTest
    @ValueSource(strings = {"界", "\\u754c"})
    void oneWideCharacterMakesALongTextCostMoreButATextOfThemIsNoWorseThanAscii(String wide) {
        String narrow = "x".repeat(300_000);
        ModelCost allWide = of('"' + wide.repeat(100_000) + '"');

        assertThat(of('"' + narrow + wide + '"').bytes(false)).isGreaterThan(6 * narrow.length());
        assertThat(allWide.bytes(false))
                .isEqualTo(ModelCost.ofText(allWide.size()).bytes(false));
    }

    private static ModelCost of(String json) {
        return ModelCost.ofJson(new ByteArrayResource(json.getBytes(UTF_8)), "application/json;charset=UTF-8");
    }
}
