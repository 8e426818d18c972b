package io.github.mplus.internal.bind.scalar;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.lang.reflect.Field;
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

    /** What stands for any other spelling, where the mapper is set to use a default or the field to take none. */
    private final @Nullable Object fallback;

    @SuppressWarnings("EnumOrdinal") // Only where the field asks for its position.
    private EnumScalar(JsonType type, JsonEngine json) {
        this.type = type;
        Class<?> raw = type.rawClass();
        Map<String, Object> otherSpellings = new LinkedHashMap<>();
        for (Object constant : raw.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            Object written = type.format().getShape().isNumeric()
                    ? (Object) ((Enum<?>) constant).ordinal()
                    : written(constant, json);
            Object token = Stream.of(written, written(constant, json), name)
                    .filter(it -> constant.equals(type.ask(it)))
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
        this.hasOwnRule = type.hasCreatorFor("");
        boolean hasDefault =
                Stream.of(raw.getFields()).anyMatch(it -> it.isAnnotationPresent(JsonEnumDefaultValue.class));
        Object unknown = hasDefault ? this.tokens.get(type.ask("no such constant")) : null;
        boolean takesNone =
                Boolean.TRUE.equals(type.format().getFeature(JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL));
        this.fallback = unknown == null && takesNone ? JsonNull.INSTANCE : unknown;
    }

    /** Returns the rule, unless the enum is written as an object and has a creator to read that. */
    static @Nullable Scalar find(JsonType type, JsonEngine json) {
        boolean objects = type.hasCreatorFor("")
                && Stream.of(type.rawClass().getEnumConstants()).anyMatch(it -> json.write(it)[0] == '{');
        EnumScalar scalar = new EnumScalar(type, json);
        return objects && scalar.tokens.isEmpty() ? null : scalar;
    }

    @Override
    public @Nullable Object convert(Object value) {
        String text = value.toString();
        Object token = this.exact.get(text);
        if (token == null) {
            token = this.anyCase.get(text.toLowerCase(Locale.ROOT));
        }
        if (token != null) {
            return token.equals(value) ? value : token;
        }
        return this.hasOwnRule && this.type.rawClass().isInstance(this.type.ask(value)) ? value : this.fallback;
    }

    /** A converter adds a spelling. What the application writes itself must still be readable. */
    @Override
    public @Nullable Object fromText(String text, @Nullable Format format) {
        return format != null && format.parse(text) instanceof ConvertedValue constant
                ? this.tokens.getOrDefault(constant.value(), constant)
                : convert(text);
    }

    @Override
    public @Nullable Object fromJson(Object value, @Nullable Format format) {
        return format == null || this.exact.containsKey(value.toString())
                ? convert(value)
                : fromText(value.toString(), format);
    }

    @Override
    public @Nullable Object fromKey(String key, @Nullable Format format) {
        Object token = fromJson(key, format);
        return token instanceof ConvertedValue || token == JsonNull.INSTANCE ? null : token;
    }

    @Override
    public boolean takes(JsonTokens.Token token, JsonTokens tokens) {
        String text = token == JsonTokens.Token.STRING && !this.hasOwnRule ? Scalars.strip(tokens.text()) : "";
        return !text.isEmpty() && text.equals(this.exact.get(text)) && text.equals(tokens.text());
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

    private static Object written(Object constant, JsonEngine json) {
        Object token = json.tree(constant);
        return token instanceof JsonObject || token instanceof List || token == JsonNull.INSTANCE
                ? constant.toString()
                : token;
    }

    private static List<String> aliases(Class<?> type, String constant) {
        Field field = ReflectionUtils.findField(type, constant);
        JsonAlias aliases = field != null ? field.getAnnotation(JsonAlias.class) : null;
        return aliases != null ? List.of(aliases.value()) : List.of();
    }
}
