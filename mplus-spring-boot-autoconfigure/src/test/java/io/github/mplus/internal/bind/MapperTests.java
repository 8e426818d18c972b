package io.github.mplus.internal.bind;

import static io.github.mplus.internal.bind.Binding.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** What takes a class of Jackson's own, which differs between its versions. Each model is written for both. */
class MapperTests {

    private static final String BOTH = "io.github.mplus.internal.bind.Binding#onBothJacksons";

    @ParameterizedTest
    @MethodSource(BOTH)
    void aBuilderKeepsItsDefaultsAndNames(Binding binding) {
        Parcel parcel = binding.form(Parcel.class, "NET_WEIGHT=+2&colour=red");
        assertThat(List.of(parcel.netWeight, parcel.carrier, parcel.rest))
                .containsExactly(2, "post", Map.of("colour", "red"));
        assertThat(refused(() -> binding.json(Parcel.class, "{\"net_weight\":0}")))
                .containsExactly("net_weight");
        assertThat(refused(() -> binding.json(Parcel.class, "{\"net_weight\":1.5}")))
                .containsExactly("net_weight");
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aDeserializerGetsTheTokenThatItInsistsOn(Binding binding) {
        Custom expected = new Custom("007", Instant.ofEpochSecond(1_799_452_800), new Point(1, 2));
        assertThat(binding.json(Custom.class, "{\"name\":\" 007\",\"at\":1799452800,\"point\":{\"xy\":\"1;2\"}}"))
                .isEqualTo(expected);
        assertThat(binding.form(Custom.class, "name=+007&at=1799452800&point.xy=1;2"))
                .isEqualTo(expected);
        assertThat(binding.form(Custom.class, "name=007&at=1799452800&point={\"xy\":\"1;2\"}"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void everyValueThatADeserializerRefusesIsListed(Binding binding) {
        assertThat(refused(() -> binding.form(Custom.class, "name=a&name=b&at=soon&point.x=1")))
                .containsExactly("name", "at", "point");
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aDeserializerThatTakesAnObjectForTextCannotShiftTheOtherFields(Binding binding) {
        assertThat(refused(() -> binding.json(Custom.class, "{\"name\":{\"at\":1},\"at\":2}")))
                .containsExactly("name");
        assertThat(refused(() -> binding.form(Custom.class, "name[]=a&at=2"))).containsExactly("name");
    }

    @ParameterizedTest
    @MethodSource("withOtherSettings")
    void anEnumsDefaultStandsForAnyOtherSpellingWhereTheMapperIsSetSo(Binding binding) {
        record Model(Kind kind, Kind other) {}
        assertThat(binding.json(Model.class, "{\"kind\":\"new\",\"other\":0}"))
                .isEqualTo(new Model(Kind.OTHER, Kind.OTHER));
    }

    @Test
    void datesAreReadAsNumbersOnlyWhereTheMapperWritesThemSo() {
        record Model(LocalDate day, Instant at) {}
        String json = "{\"day\":[2027,1,9],\"at\":1799452800.5}";
        Binding timestamps = new Binding(new Jackson3Engine(JsonMapper.builder()
                .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
                .build()));
        assertThat(timestamps.json(Model.class, json))
                .isEqualTo(new Model(LocalDate.of(2027, 1, 9), Instant.parse("2027-01-09T00:00:00.5Z")));
        assertThat(refused(() -> new Binding(Jackson3Engine.withDefaultMapper()).json(Model.class, json)))
                .containsExactly("at");
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aTypeThatCannotBeAModelSaysWhy(Binding binding) {
        record Misplaced(@NotBlank Integer count) {}
        assertThatIllegalStateException()
                .isThrownBy(() -> binding.form(String.class, ""))
                .withMessageContaining("no fields");
        assertThatIllegalStateException()
                .isThrownBy(() -> binding.form(Misplaced.class, ""))
                .withMessageContaining("Misplaced.count");
    }

    static Stream<Binding> withOtherSettings() {
        return Stream.of(
                new Binding(new Jackson2Engine(new ObjectMapper()
                        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE))),
                new Binding(new Jackson3Engine(JsonMapper.builder()
                        .enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
                        .build())));
    }

    enum Kind {
        KNOWN,
        @JsonEnumDefaultValue
        OTHER
    }

    @JsonDeserialize(builder = Parcel.Builder.class)
    @com.fasterxml.jackson.databind.annotation.JsonDeserialize(builder = Parcel.Builder.class)
    static final class Parcel {

        @Min(1)
        @JsonProperty("net_weight")
        private final int netWeight;

        private final String carrier;

        private final Map<String, Object> rest;

        private Parcel(Builder builder) {
            this.netWeight = builder.netWeight;
            this.carrier = builder.carrier;
            this.rest = builder.rest;
        }

        @JsonPOJOBuilder(withPrefix = "")
        @com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder(withPrefix = "")
        public static final class Builder {

            private final Map<String, Object> rest = new HashMap<>();

            private int netWeight;

            private String carrier = "post";

            @JsonProperty("net_weight")
            public Builder netWeight(int netWeight) {
                this.netWeight = netWeight;
                return this;
            }

            public Builder carrier(String carrier) {
                this.carrier = carrier;
                return this;
            }

            @JsonAnySetter
            public void other(String name, Object value) {
                this.rest.put(name, value);
            }

            public Parcel build() {
                return new Parcel(this);
            }
        }
    }

    record Custom(
            @JsonDeserialize(using = Trim3.class)
            @com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Trim2.class)
            String name,

            @JsonDeserialize(using = Seconds3.class)
            @com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Seconds2.class)
            Instant at,

            Point point) {}

    @JsonDeserialize(using = Point3.class)
    @com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Point2.class)
    record Point(int x, int y) {

        static Point parse(String text) {
            String[] parts = text.split(";", 2);
            return new Point(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        }
    }

    static class Trim3 extends ValueDeserializer<String> {

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            return parser.getString().trim();
        }
    }

    static class Trim2 extends JsonDeserializer<String> {

        @Override
        public String deserialize(
                com.fasterxml.jackson.core.JsonParser parser,
                com.fasterxml.jackson.databind.DeserializationContext context)
                throws IOException {
            return parser.getText().trim();
        }
    }

    static class Seconds3 extends ValueDeserializer<Instant> {

        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) {
            return Instant.ofEpochSecond(parser.getLongValue());
        }
    }

    static class Seconds2 extends JsonDeserializer<Instant> {

        @Override
        public Instant deserialize(
                com.fasterxml.jackson.core.JsonParser parser,
                com.fasterxml.jackson.databind.DeserializationContext context)
                throws IOException {
            return Instant.ofEpochSecond(parser.getLongValue());
        }
    }

    static class Point3 extends ValueDeserializer<Point> {

        @Override
        public Point deserialize(JsonParser parser, DeserializationContext context) {
            return Point.parse(context.readTree(parser).get("xy").asString());
        }
    }

    static class Point2 extends JsonDeserializer<Point> {

        @Override
        public Point deserialize(
                com.fasterxml.jackson.core.JsonParser parser,
                com.fasterxml.jackson.databind.DeserializationContext context)
                throws IOException {
            return Point.parse(((ObjectMapper) parser.getCodec())
                    .<JsonNode>readTree(parser)
                    .get("xy")
                    .asText());
        }
    }
}
