package io.github.mplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.net.URI;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.domain.Sort;

class QueryTests {

    @Test
    void twoQueriesMergeThroughASnapshot() {
        Query other = Query.parse("b=3&c=4&c=5");
        Map<String, List<String>> snapshot = other.toMap();
        other.add("c", 6);

        assertThat(Query.parse("a=1&b=2").setAll(snapshot)).hasToString("a=1&b=3&c=4&c=5");
    }

    @Test
    void aValueWithoutATextIsRefused() {
        for (Object value : List.of(
                Stream.of("a"),
                Sort.by("id"),
                new Object(),
                List.of(new Object()).iterator())) {
            assertThatIllegalArgumentException().isThrownBy(() -> Query.create().add("q", value));
            assertThatIllegalArgumentException().isThrownBy(() -> Query.create().appendToUriTemplate("/{q}", value));
        }
    }

    private static final Supplier<Object> NEVER = () -> {
        throw new AssertionError("called");
    };

    @Test
    void keysAreSortedAndValuesKeepTheirOrder() {
        Query query = Query.create().addPairs("name", "tom", "age", "15").add("name", "ann");
        assertThat(query.appendToUri("http://localhost")).isEqualTo("http://localhost?age=15&name=tom&name=ann");
        assertThat(query.get("name")).isEqualTo("tom");
        assertThat(query.values("name")).containsExactly("tom", "ann");
        assertThat(query.size()).isEqualTo(2);
    }

    @Test
    void setReplacesAndRemoveForgets() {
        Query query = Query.parse("a=1&a=2&b=1&c=1&d=1")
                .set("a", 3)
                .remove("b")
                .removeIf(false, "c")
                .removeIf(true, "d");
        assertThat(query).hasToString("a=3&c=1");
        assertThat(query.setPairs("a", 4, "e", 5).setAll(Map.of("c", 6)).addAll(Map.of("c", 7)))
                .hasToString("a=4&c=6&c=7&e=5");
    }

    @Test
    void nullIsLeftOutAndACollectionRepeatsItsKey() {
        Query query = Query.create()
                .add("a", (Object) null)
                .add("b", Arrays.asList(1, null, 2))
                .add("c", new int[] {3, 4})
                .add("d", Optional.empty())
                .add("e", new BigDecimal("1E+3"));
        assertThat(query).hasToString("b=1&b=2&c=3&c=4&e=1000");
    }

    @Test
    void aSupplierIsCalledOnlyIfItsConditionHolds() {
        Query query = Query.create()
                .setIf(false, "a", NEVER)
                .addIf(false, "a", NEVER)
                .setPairsIf(false, NEVER)
                .addPairsIf(false, "a", NEVER)
                .setAllIf(false, Map.of("a", NEVER))
                .addAllIf(false, Map.of("a", NEVER))
                .setIf(true, "b", () -> 1)
                .addPairsIf(true, () -> List.of("b", 2))
                .addAllIf(true, () -> Map.of("c", 3));
        assertThat(query).hasToString("b=1&b=2&c=3");
    }

    @Test
    void brokenPairsAreAnErrorThatChangesNothing() {
        Query query = Query.create();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> query.addPairs("a", 1, "b"))
                .withMessageContaining("3");
        assertThatIllegalArgumentException().isThrownBy(() -> query.setPairs("a", 1, 2, 3));
        assertThat(query.size()).isZero();
    }

    @Test
    void onlyUnreservedCharactersStayUnescaped() {
        for (char c = 0; c < 128; c++) {
            String text = String.valueOf(c);
            String expected = text.matches("[A-Za-z0-9._~-]") ? text : "%%%02X".formatted((int) c);
            assertThat(Query.create().add(text, text).encode()).isEqualTo(expected + "=" + expected);
        }
        assertThat(Query.create().add("k", "张😀\uD800").encode()).isEqualTo("k=%E5%BC%A0%F0%9F%98%80%EF%BF%BD");
    }

    @ParameterizedTest
    @CsvSource({
        "/p,/p?a=1",
        "/p?,/p?a=1",
        "/p?z=%2f+,/p?z=%2f+&a=1",
        "/p?z=1&,/p?z=1&a=1",
        "/p#f,/p?a=1#f",
        "/p#f?g,/p?a=1#f?g",
        "/p?z#f,/p?z&a=1#f",
        "'',?a=1"
    })
    void appendingLeavesWhatTheUriHolds(String uri, String expected) {
        assertThat(Query.parse("a=1").appendToUri(uri)).isEqualTo(expected);
        assertThat(Query.create().appendToUri(uri)).isEqualTo(uri);
    }

    @Test
    void aTemplatesValuesStayInTheirSegments() {
        assertThat(Query.parse("a=1").appendToUriTemplate("/users/{id}/{x}/{y}", 1, "a/b?{c}", ".."))
                .isEqualTo("/users/1/a%2Fb%3F%7Bc%7D/%2E%2E?a=1");
        assertThatIllegalArgumentException().isThrownBy(() -> Query.create().appendToUriTemplate("/{a}/{b}", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Query.create().appendToUriTemplate("/{a}", 1, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "k=a+b%2B,a b+",
        "k=%,%",
        "k=%4,%4",
        "k=%zz%41,%zzA",
        "k==v,=v",
        "&&k&,''",
        "k=%C3x,\uFFFDx",
        "k=%ED%A0%80,\uFFFD\uFFFD\uFFFD",
        "k=%EF%BB%BFx,\uFEFFx"
    })
    void parsingNeverFails(String text, String value) {
        assertThat(Query.parse(text).values("k")).containsExactly(value);
    }

    @Test
    void whatIsEncodedIsAValidUriAndParsesBack() {
        Random random = new Random(20261221);
        for (int round = 0; round < 2000; round++) {
            Query query = Query.create();
            Map<String, List<String>> pairs = new HashMap<>();
            for (int i = random.nextInt(6); i > 0; i--) {
                String key = text(random);
                String value = text(random);
                query.add(key, value);
                pairs.computeIfAbsent(key, any -> new ArrayList<>()).add(value);
            }
            URI uri = URI.create(query.appendToUriTemplate("http://localhost/{a}#end", text(random)));
            Query parsed = Query.parse(Objects.toString(uri.getRawQuery(), ""));
            assertThat(parsed.keys().stream().collect(Collectors.toMap(key -> key, parsed::values)))
                    .isEqualTo(pairs);
            assertThat(uri.getFragment()).isEqualTo("end");
        }
    }

    private static String text(Random random) {
        int[] points = IntStream.range(0, random.nextInt(4))
                .map(i -> random.nextInt(random.nextInt(4) > 0 ? 128 : 0x20000))
                .filter(point -> Character.getType(point) != Character.SURROGATE)
                .toArray();
        return new String(points, 0, points.length);
    }

    @Test
    void valuesAreWrittenAsAServerCanReadThem() {
        Calendar calendar = GregorianCalendar.from(ZonedDateTime.parse("2026-03-04T09:30:00+08:00"));
        Query query = Query.create()
                .addPairs(
                        "a",
                        -6.6e-5,
                        "a",
                        1e10f,
                        "a",
                        1.0,
                        "b",
                        new Date(0),
                        "b",
                        calendar,
                        "b",
                        java.sql.Date.valueOf("2026-03-04"),
                        "c",
                        OptionalInt.empty(),
                        "c",
                        OptionalLong.of(3));
        assertThat(query.values("a")).containsExactly("-0.000066", "10000000000", "1.0");
        assertThat(query.values("b"))
                .containsExactly("1970-01-01T00:00:00Z", "2026-03-04T09:30:00+08:00", "2026-03-04");
        assertThat(query.values("c")).containsExactly("3");
        assertThat(Query.create().appendToUriTemplate("/users/{id}", Optional.of(7)))
                .isEqualTo("/users/7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Query.create().appendToUriTemplate("/users/{id}", Optional.empty()));
    }
}
