package io.github.mplus.internal.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.json.JsonMapper;

/** Any value of a model, written as JSON, form, multipart and query in any of their spellings, binds to itself. */
class EquivalenceTests {

    private static final int CASES = 300;

    private static final JsonMapper MAPPER = JsonMapper.builder().build();

    private static final int[] CHARACTERS =
            "ab Z09,.;&=+%[]{}\"\\/\n\t\0é中，😀\u00A0\uFFFD".codePoints().toArray();

    @ParameterizedTest
    @MethodSource("io.github.mplus.internal.bind.Binding#onBothJacksons")
    void everySourceGivesTheSameModel(Binding binding) throws ReflectiveOperationException {
        for (int seed = 0; seed < CASES; seed++) {
            Writer writer = new Writer(new Random(seed));
            Sample sample = writer.write(Model.class, "", 0);
            String json = MAPPER.writeValueAsString(sample.json());
            Collections.shuffle(writer.groups, writer.random);
            List<Map.Entry<String, String>> fields =
                    writer.groups.stream().flatMap(List::stream).toList();
            String pairs = fields.stream()
                    .map(it -> URLEncoder.encode(it.getKey(), UTF_8) + "=" + URLEncoder.encode(it.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            assertThat(List.of(
                            binding.json(Model.class, json),
                            binding.form(Model.class, pairs),
                            binding.query(Model.class, pairs),
                            binding.multipart(Model.class, fields)))
                    .as("seed %d: %s", seed, json)
                    .containsOnly((Model) sample.value());
        }
    }

    enum Suit {
        HEARTS,
        SPADES
    }

    record Leaf(
            String text,
            long big,
            Short small,
            double real,
            Float single,
            BigDecimal amount,
            BigInteger huge,
            boolean flag,
            Suit suit,
            UUID id,
            LocalDate day,
            LocalDateTime local,
            OffsetDateTime offset,
            Instant instant) {}

    record Model(
            int number,
            Leaf leaf,
            List<String> texts,
            List<Long> longs,
            Set<Suit> suits,
            List<Leaf> leaves,
            List<List<Integer>> grid,
            Map<String, String> labels,
            Map<Integer, List<LocalDate>> days,
            Map<String, Model> children,
            Model next) {}

    private record Sample(Object value, Object json) {}

    /** Makes a random value of a type, along with its JSON and its fields. */
    private static final class Writer {

        private final Random random;

        /** Fields whose order matters stay together. */
        private final List<List<Map.Entry<String, String>>> groups = new ArrayList<>();

        Writer(Random random) {
            this.random = random;
        }

        Sample write(Type type, String key, int depth) throws ReflectiveOperationException {
            Class<?> raw = ResolvableType.forType(type).toClass();
            if (raw.isRecord()) {
                return object(raw, key, depth);
            }
            if (type instanceof ParameterizedType generic) {
                Type[] arguments = generic.getActualTypeArguments();
                return raw == Map.class ? map(arguments, key, depth) : list(raw, arguments[0], key, depth);
            }
            Object value = scalar(raw);
            this.groups.add(List.of(Map.entry(key, spell(value))));
            return sample(value);
        }

        /** The first component is always there, since a form cannot spell an empty object. */
        private Sample object(Class<?> type, String key, int depth) throws ReflectiveOperationException {
            Map<String, Object> json = new LinkedHashMap<>();
            List<Object> values = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                String name = this.random.nextInt(4) == 0
                        ? component.getName().toUpperCase(Locale.ROOT)
                        : component.getName();
                boolean present =
                        values.isEmpty() || component.getType().isPrimitive() || this.random.nextInt(5) > depth;
                String below = key.isEmpty() ? name : key + (this.random.nextBoolean() ? "." + name : "[" + name + "]");
                Sample sample = present ? write(component.getGenericType(), below, depth + 1) : new Sample(null, null);
                values.add(sample.value());
                json.put(name, sample.json());
            }
            return new Sample(type.getDeclaredConstructors()[0].newInstance(values.toArray()), json);
        }

        private Sample list(Class<?> raw, Type element, String key, int depth) throws ReflectiveOperationException {
            List<Sample> samples = new ArrayList<>();
            int size = 1 + this.random.nextInt(3);
            if (element instanceof Class<?> simple && !simple.isRecord() && this.random.nextBoolean()) {
                Stream.generate(() -> sample(scalar(simple))).limit(size).forEach(samples::add);
                List<String> texts =
                        samples.stream().map(it -> spell(it.value())).toList();
                boolean joined =
                        (simple.isEnum() || Number.class.isAssignableFrom(simple)) && this.random.nextBoolean();
                String name = key + (this.random.nextBoolean() ? "[]" : "");
                this.groups.add((joined ? List.of(String.join(",", texts)) : texts)
                        .stream().map(text -> Map.entry(name, text)).toList());
            } else {
                for (int index = this.random.nextInt(3); samples.size() < size; index += 1 + this.random.nextInt(20)) {
                    samples.add(write(element, key + "[" + index + "]", depth + 1));
                }
            }
            List<Object> values = samples.stream().map(Sample::value).toList();
            return new Sample(
                    raw == Set.class ? Set.copyOf(values) : values,
                    samples.stream().map(Sample::json).toList());
        }

        private Sample map(Type[] arguments, String key, int depth) throws ReflectiveOperationException {
            Map<Object, Object> values = new HashMap<>();
            Map<String, Object> json = new HashMap<>();
            for (int i = this.random.nextInt(2); i < 2; i++) {
                Object name = arguments[0] == String.class ? i + text().replace("]", "") : (Object) (i - 1);
                Sample sample = write(arguments[1], key + "[" + name + "]", depth + 2);
                values.put(name, sample.value());
                json.put(name.toString(), sample.json());
            }
            return new Sample(values, json);
        }

        private Sample sample(Object value) {
            boolean literal = (value instanceof Number || value instanceof Boolean) && this.random.nextBoolean();
            return new Sample(value, literal ? value : spell(value));
        }

        private String spell(Object value) {
            if (value instanceof String text) {
                return text;
            }
            String text = value.toString();
            if (value instanceof Boolean flag) {
                text = (flag ? List.of("true", "ON", "yes", "1") : List.of("False", "off", "no", "0"))
                        .get(this.random.nextInt(4));
            } else if (!(value instanceof Number) && this.random.nextBoolean()) {
                text = value instanceof Suit
                        ? text.toLowerCase(Locale.ROOT)
                        : text.replace('T', ' ').replace('+', ' ');
            }
            return " ".repeat(this.random.nextInt(2)) + text + " ".repeat(this.random.nextInt(2));
        }

        private Object scalar(Class<?> type) {
            Instant instant = Instant.ofEpochSecond(this.random.nextInt(), this.random.nextInt(3) * 250_000_001L);
            OffsetDateTime moment = instant.atOffset(ZoneOffset.ofTotalSeconds(900 * this.random.nextInt(-48, 57)));
            return switch (type.getSimpleName()) {
                case "String" -> text();
                case "int", "Integer" -> this.random.nextInt();
                case "long", "Long" -> this.random.nextLong() >> this.random.nextInt(64);
                case "Short" -> (short) this.random.nextInt();
                case "double" -> Math.scalb(this.random.nextGaussian(), this.random.nextInt(-900, 900));
                case "Float" -> Math.scalb(this.random.nextFloat(), this.random.nextInt(-100, 100));
                case "BigDecimal" -> new BigDecimal(new BigInteger(100, this.random), this.random.nextInt(40));
                case "BigInteger" -> new BigInteger(1 + this.random.nextInt(200), this.random).negate();
                case "boolean" -> this.random.nextBoolean();
                case "Suit" -> Suit.values()[this.random.nextInt(2)];
                case "UUID" -> new UUID(this.random.nextLong(), this.random.nextLong());
                case "LocalDate" -> moment.toLocalDate();
                case "LocalDateTime" -> moment.toLocalDateTime();
                case "OffsetDateTime" -> moment;
                case "Instant" -> instant;
                default -> throw new IllegalArgumentException(type.getName());
            };
        }

        private String text() {
            int[] text = this.random
                    .ints(this.random.nextInt(7), 0, CHARACTERS.length)
                    .map(i -> CHARACTERS[i])
                    .toArray();
            return new String(text, 0, text.length);
        }
    }
}
