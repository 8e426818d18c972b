package io.github.mplus.internal.scalar;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Enums, by their JSON names in any letter case, and never by position. */
final class EnumScalar implements Scalar {

    private final JsonType type;

    private final Map<String, Object> exact = new HashMap<>();

    private final Map<String, @Nullable Object> anyCase = new HashMap<>();

    private final List<String> choices = new ArrayList<>();

    /** Whether the enum itself has a say about spellings that it does not write. */
    private final boolean hasOwnRule;

    EnumScalar(JsonType type, JsonEngine json) {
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
                this.choices.add(token.toString());
                accept(token.toString(), token);
                otherSpellings.put(name, token);
                aliases(raw, name).forEach(alias -> otherSpellings.put(alias, token));
            }
        }
        otherSpellings.keySet().removeIf(spelling -> this.anyCase.containsKey(spelling.toLowerCase(Locale.ROOT)));
        otherSpellings.forEach(this::accept);
        this.hasOwnRule = Stream.of(raw.getDeclaredMethods()).anyMatch(it -> it.isAnnotationPresent(JsonCreator.class))
                || Stream.of(raw.getFields()).anyMatch(it -> it.isAnnotationPresent(JsonEnumDefaultValue.class));
    }

    @Override
    public @Nullable Object convert(Object value) {
        String text = value.toString();
        Object token = this.exact.get(text);
        if (token == null) {
            token = this.anyCase.get(text.toLowerCase(Locale.ROOT));
        }
        return token == null && this.hasOwnRule && tryRead(value) != null ? value : token;
    }

    @Override
    public Phrase expected() {
        return this.choices.isEmpty()
                ? Text.INVALID.with()
                : Text.EXPECTED_CHOICE.with(String.join(", ", this.choices));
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
