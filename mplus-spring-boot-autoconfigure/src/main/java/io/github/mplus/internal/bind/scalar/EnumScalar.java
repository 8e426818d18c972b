package io.github.mplus.internal.bind.scalar;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonTreeReader;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Enums, by their JSON names in any letter case, and never by position. */
final class EnumScalar implements Scalar {

    private final JsonType type;

    private final Map<String, Object> exact = new HashMap<>();

    private final Map<String, @Nullable Object> anyCase = new HashMap<>();

    /** What the mapper reads each constant from. */
    private final Map<Object, Object> tokens = new LinkedHashMap<>();

    /** Whether the enum itself has a say about spellings that it does not write. */
    private final boolean hasOwnRule;

    /** What stands for any other spelling, where the mapper is set to use {@code @JsonEnumDefaultValue}. */
    private final @Nullable Object fallback;

    private EnumScalar(JsonType type, JsonEngine json) {
        this.type = type;
        Class<?> raw = type.rawClass();
        Map<String, Object> otherSpellings = new LinkedHashMap<>();
        for (Object constant : raw.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            Object written = written(constant, json);
            Object token = Stream.of(written, name)
                    .filter(it -> constant.equals(tryRead(it)))
                    .findFirst()
                    .orElse(null);
            if (token != null) {
                this.tokens.put(constant, token);
                accept(token.toString(), token);
                otherSpellings.put(name, token);
                aliases(raw, name).forEach(alias -> otherSpellings.put(alias, token));
            }
        }
        otherSpellings.keySet().removeIf(spelling -> this.anyCase.containsKey(spelling.toLowerCase(Locale.ROOT)));
        otherSpellings.forEach(this::accept);
        this.hasOwnRule = hasCreator(raw);
        boolean hasDefault =
                Stream.of(raw.getFields()).anyMatch(it -> it.isAnnotationPresent(JsonEnumDefaultValue.class));
        this.fallback = hasDefault ? this.tokens.get(tryRead("no such constant")) : null;
    }

    /** Returns the rule, unless the enum is written as an object and has a creator to read that. */
    static @Nullable Scalar find(JsonType type, JsonEngine json) {
        boolean objects = hasCreator(type.rawClass())
                && Stream.of(type.rawClass().getEnumConstants()).anyMatch(it -> json.write(it)[0] == '{');
        EnumScalar scalar = new EnumScalar(type, json);
        return objects && scalar.tokens.isEmpty() ? null : scalar;
    }

    /** Returns what the mapper is to be given for a constant, since a creator would not take the constant itself. */
    Object tokenOf(Object constant) {
        return this.tokens.getOrDefault(constant, constant);
    }

    @Override
    public @Nullable Object convert(Object value) {
        String text = value.toString();
        Object token = this.exact.get(text);
        if (token == null) {
            token = this.anyCase.get(text.toLowerCase(Locale.ROOT));
        }
        if (token != null) {
            return token;
        }
        return this.hasOwnRule && tryRead(value) != null ? value : this.fallback;
    }

    @Override
    public Phrase expected() {
        return this.tokens.isEmpty()
                ? Text.INVALID.with()
                : Text.EXPECTED_CHOICE.with(StringUtils.collectionToDelimitedString(this.tokens.values(), ", "));
    }

    @Override
    public boolean splitsAtComma() {
        return this.exact.keySet().stream().noneMatch(name -> name.contains(","));
    }

    /** Names that differ in case alone must be spelled exactly. */
    private void accept(String spelling, Object token) {
        this.exact.put(spelling, token);
        String folded = spelling.toLowerCase(Locale.ROOT);
        boolean clash = this.anyCase.containsKey(folded) && !token.equals(this.anyCase.get(folded));
        this.anyCase.put(folded, clash ? null : token);
    }

    private @Nullable Object tryRead(Object token) {
        try {
            return this.type.read(token);
        } catch (JsonFailure ex) {
            return null;
        }
    }

    private static boolean hasCreator(Class<?> type) {
        return Stream.of(type.getDeclaredMethods()).anyMatch(it -> it.isAnnotationPresent(JsonCreator.class));
    }

    private static Object written(Object constant, JsonEngine json) {
        String text = new String(json.write(constant), StandardCharsets.UTF_8);
        Object token =
                text.startsWith("{") || text.startsWith("[") ? null : new JsonTreeReader(1).read(json.tokens(text), 0);
        return token != null && token != JsonNull.INSTANCE ? token : constant.toString();
    }

    private static List<String> aliases(Class<?> type, String constant) {
        Field field = ReflectionUtils.findField(type, constant);
        JsonAlias aliases = field != null ? field.getAnnotation(JsonAlias.class) : null;
        return aliases != null ? List.of(aliases.value()) : List.of();
    }
}
