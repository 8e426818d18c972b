package io.github.mplus.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.mplus.Provided;
import io.github.mplus.Query;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.data.domain.Sort;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Binding a model's query gives the model back. */
class ModelQueriesTests {

    private static final List<String> PIECES = List.of(
            "a", "B", "0", "1", " ", ",", "，", ".", "[", "]", "'", "\"", "{", "}", "%41", "&", "=", "+", "#", "中", "😀",
            "_", "!", "\n", "null", "[]");

    static Stream<Binding> bindings() {
        return Binding.onBothJacksons();
    }

    @ParameterizedTest
    @MethodSource("bindings")
    void randomModelsComeBackEqual(Binding binding) {
        Random random = new Random(25);
        for (int i = 0; i < 300; i++) {
            for (Class<?> type : List.of(Scalars.class, Nested.class, Formatted.class, Named.class, Drawing.class)) {
                Object model = make(ResolvableType.forClass(type), random, 0);
                String query = binding.queryOf(model).encode();

                assertThat(binding.query(type, query)).as(query).isEqualTo(model);
            }
        }
    }

    @Test
    void datesComeBackInAnyFormThatTheMapperWrites() {
        Random random = new Random(25);
        for (boolean numbers : List.of(true, false)) {
            Binding binding = new Binding(new Jackson3Engine(JsonMapper.builder()
                    .configure(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS, numbers)
                    .configure(DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS, numbers)
                    .build()));
            for (int i = 0; i < 200; i++) {
                Object model = make(ResolvableType.forClass(Dates.class), random, 0);
                String query = binding.queryOf(model).encode();

                assertThat(binding.query(Dates.class, query)).as(query).isEqualTo(model);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bindings")
    void keysAndValuesAreThoseThatAPersonWouldWrite(Binding binding) {
        Line line = new Line("A1", 2, List.of("x", "y"));
        Nested nested = new Nested(line, List.of(line), Map.of("a", "b"), null, List.of(), null, null, null);

        assertThat(binding.queryOf(nested).toMap())
                .isEqualTo(Query.parse("bill_to.sku=A1&bill_to.count=2&bill_to.tags=x&bill_to.tags=y&labels[a]=b"
                                + "&lines[0].sku=A1&lines[0].count=2&lines[0].tags=x&lines[0].tags=y")
                        .toMap());
        assertThat(binding.queryOf(new Formatted(new BigDecimal("1234.50"), null, 0.00002, new Date(0))))
                .hasToString("day=01.01.1970&price=1%2C234.50&rate=0.00002");
        assertThat(binding.queryOf(Map.of("a", List.of(1, 2), "b", Map.of("c", List.of(2e-5)))))
                .hasToString("a=1&a=2&b%5Bc%5D%5B0%5D=0.00002");
    }

    @ParameterizedTest
    @MethodSource("bindings")
    void whatIsHiddenOrComesFromElsewhereIsLeftOut(Binding binding) {
        assertThat(binding.queryOf(new Guarded("q", "acme", "c1", "ann", "s3", "pw")))
                .hasToString("q=q");
    }

    @ParameterizedTest
    @MethodSource("bindings")
    void whatNoQueryCanCarryIsRefusedByName(Binding binding) {
        MultipartFile file = new MockMultipartFile("scan", new byte[] {1});
        Map.of(
                        new Odd(file, null, null, null, null), "scan",
                        new Odd(null, InputStream.nullInputStream(), null, null, null), "content",
                        new Odd(null, null, Map.of("']\"]", "x"), null, null), "notes",
                        new Odd(null, null, Map.of("qty", Map.of("0", "x")), null, null), "notes[qty]",
                        new Odd(null, null, null, Double.NaN, null), "ratio",
                        new Odd(null, null, null, null, Sort.by("id")), "order")
                .forEach((model, field) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> binding.queryOf(model))
                        .withMessageContaining("the field " + field));
        assertThatIllegalArgumentException().isThrownBy(() -> binding.queryOf("text"));
    }

    /** Makes a value that is neither empty nor all {@code null}, since a query has no way to say those. */
    private static Object make(ResolvableType type, Random random, int depth) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        IntStream some = IntStream.rangeClosed(0, random.nextInt(3));
        if (raw == List.class || raw == Set.class) {
            List<Object> list = some.mapToObj(i -> make(type.getGeneric(), random, depth + 1))
                    .toList();
            return raw == Set.class ? new LinkedHashSet<>(list) : list;
        }
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            some.forEach(i ->
                    map.put(make(type.getGeneric(0), random, depth + 1), make(type.getGeneric(1), random, depth + 1)));
            return map;
        }
        if (raw.isSealed() && raw.isInterface()) {
            return make(ResolvableType.forClass(pick(List.of(raw.getPermittedSubclasses()), random)), random, depth);
        }
        if (!raw.isRecord()) {
            return raw.isEnum() ? pick(List.of(raw.getEnumConstants()), random) : single(raw, random);
        }
        RecordComponent[] parts = raw.getRecordComponents();
        Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            boolean absent = i > 0 && !parts[i].getType().isPrimitive() && (depth > 3 || random.nextInt(4) == 0);
            ResolvableType part = ResolvableType.forType(parts[i].getGenericType());
            values[i] = absent ? null : make(part, random, depth + 1);
        }
        return BeanUtils.instantiateClass(raw.getDeclaredConstructors()[0], values);
    }

    private static Object single(Class<?> type, Random random) {
        Instant moment = Instant.ofEpochSecond(random.nextInt() >> random.nextInt(20), random.nextInt(3) * 5_000_000L);
        OffsetDateTime local = moment.atOffset(ZoneOffset.UTC);
        return switch (type.getSimpleName()) {
            case "String" ->
                Stream.generate(() -> pick(PIECES, random))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining());
            case "Integer" -> random.nextInt() >> random.nextInt(32);
            case "Long" -> random.nextLong();
            case "Boolean" -> random.nextBoolean();
            case "Character" -> pick(List.of('a', '中', ',', '['), random);
            case "Double" -> random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
            case "Float" -> random.nextFloat() / (1 << random.nextInt(20));
            case "BigInteger" -> new BigInteger(100, random);
            case "BigDecimal" -> new BigDecimal(new BigInteger(random.nextInt(90), random), random.nextInt(4));
            case "UUID" -> new UUID(random.nextLong(), random.nextLong());
            case "URI" -> URI.create("http://a/b,c?d=%20" + random.nextInt(9));
            case "Date" -> new Date(random.nextInt(30_000) * 86_400_000L);
            case "Instant" -> moment;
            case "OffsetDateTime" -> local;
            case "LocalDate" -> local.toLocalDate();
            case "LocalDateTime" -> local.toLocalDateTime();
            case "LocalTime" -> local.toLocalTime();
            case "YearMonth" -> YearMonth.from(local);
            case "Duration" -> Duration.ofMillis(random.nextInt());
            default -> throw new IllegalArgumentException(type.getName());
        };
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    enum Size {
        SMALL,
        @JsonProperty("x,l")
        LARGE
    }

    enum Level {
        LOW,
        HIGH;

        @JsonValue
        int number() {
            return 10 - ordinal();
        }
    }

    record Sku(@JsonValue int number) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Sku {}
    }

    record Scalars(
            String text,
            int count,
            Long id,
            Boolean flag,
            Character letter,
            Double real,
            Float small,
            BigInteger huge,
            BigDecimal exact,
            UUID key,
            URI link,
            Size size,
            Level level,
            Sku sku,
            List<Size> sizes,
            Set<Character> letters,
            List<URI> links,
            List<Sku> skus) {}

    record Line(String sku, int count, List<String> tags) {}

    record Nested(
            @JsonProperty("bill_to") Line billTo,
            List<Line> lines,
            Map<String, String> labels,
            Map<String, Line> bySku,
            List<List<Integer>> grid,
            Map<Integer, List<String>> byNumber,
            Map<Size, Map<String, Long>> bySize,
            Nested next) {}

    record Formatted(
            @NumberFormat(pattern = "#,##0.00") BigDecimal price,
            @NumberFormat(pattern = "#,###") List<Integer> counts,
            Double rate,
            @JsonFormat(pattern = "dd.MM.yyyy") Date day) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    @com.fasterxml.jackson.databind.annotation.JsonNaming(
            com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Named(
            String firstName,
            @JsonProperty("page.size") Integer size,
            @JsonProperty("ids[]") List<Long> ids,
            @JsonProperty("a.b") Line line,
            @JsonFormat(shape = JsonFormat.Shape.STRING) Long ownerId) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Dot.class, name = "dot"),
        @JsonSubTypes.Type(value = Label.class, name = "label")
    })
    sealed interface Figure {}

    record Dot(int x, Level level) implements Figure {}

    record Label(String text, Figure on) implements Figure {}

    record Drawing(Figure first, List<Figure> others) {}

    record Dates(
            LocalDate day,
            LocalDateTime local,
            LocalTime time,
            Instant moment,
            OffsetDateTime offset,
            YearMonth month,
            Duration length,
            Date legacy,
            List<LocalDate> days,
            Map<LocalDate, Integer> byDay,
            @DateTimeFormat(pattern = "MMM d, yyyy") List<LocalDate> spelled,
            @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") LocalDateTime coarse,

            @JsonFormat(pattern = "MM/dd/yyyy") @DateTimeFormat(pattern = "dd/MM/yyyy")
            LocalDate both) {}

    interface User extends ValueHook<String> {}

    record Guarded(
            String q,
            @RequestHeader("X-Tenant") String tenant,
            @CookieValue String sid,
            @Provided(User.class) String user,
            @JsonIgnore String secret,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password) {

        @JsonProperty
        public int offset() {
            return 20;
        }
    }

    record Odd(MultipartFile scan, InputStream content, Map<String, Object> notes, Double ratio, Sort order) {}
}
