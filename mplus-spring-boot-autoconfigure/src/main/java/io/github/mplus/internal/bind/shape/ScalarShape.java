package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** A single value: what all {@link Scalar} rules share about blanks, spaces and repetition. */
final class ScalarShape extends Shape {

    private final JsonType type;

    private final Scalar scalar;

    private final @Nullable Format format;

    private final Class<?> boxed;

    private final boolean text;

    private final boolean hasCreator;

    private final boolean splitsAtComma;

    ScalarShape(JsonType type, Scalar scalar, @Nullable Format format) {
        this.type = type;
        this.scalar = scalar;
        this.format = format;
        this.boxed = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        this.text = scalar.isText();
        this.hasCreator = type.hasCreatorFor("");
        // What a converter reads may hold a comma.
        this.splitsAtComma = scalar.splitsAtComma() && (format == null || format.isDeclared() || this.boxed.isEnum());
    }

    @Override
    JsonType type() {
        return this.type;
    }

    @Override
    boolean takes(Token token, JsonTokens tokens) {
        return this.scalar.takes(token, tokens);
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        if (!(input instanceof FieldValues several)) {
            return convertOne(input, conversion);
        }
        Object result = JsonNull.INSTANCE;
        for (FieldValue field : several.winners()) {
            Object value = convertOne(field, conversion);
            if (value == null) {
                return null;
            }
            if (result == JsonNull.INSTANCE) {
                result = value;
            } else if (value != JsonNull.INSTANCE && !value.equals(result)) {
                result = this.scalar.reconcile(result, value);
                if (result == null) {
                    return conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
                }
            }
        }
        return result;
    }

    private @Nullable Object convertOne(Object input, Conversion conversion) {
        Object converted = null;
        if (!(input instanceof FieldValue field)) {
            converted = fromJson(input);
        } else if (field.origin() == FieldValue.Origin.JSON) {
            converted = fromJson(field.value());
        } else if (field.isDirect()) {
            Object value = conversion.asSingle(field);
            converted = value instanceof String sent
                    ? fromText(sent, conversion)
                    : (value != null ? fromToken(value) : null);
        }
        return converted != null
                ? converted
                : conversion.reject(
                        Conversion.TYPE, expected(input instanceof FieldValue field ? field.value() : input));
    }

    private @Nullable Object fromText(String sent, Conversion conversion) {
        String significant = this.text ? sent : Scalars.strip(sent);
        return significant.isEmpty() && !this.text
                ? JsonNull.INSTANCE
                : this.scalar.fromText(significant, conversion.format(this.type, this.format));
    }

    private @Nullable Object fromJson(Object value) {
        Object created = this.hasCreator && value != JsonNull.INSTANCE ? this.type.ask(value) : null;
        if (created != null && this.boxed.isInstance(created)) {
            return new ConvertedValue(created);
        }
        Object converted = fromToken(value);
        return converted == null && this.type.isExcused(value) ? value : converted;
    }

    private @Nullable Object fromToken(Object value) {
        if (value instanceof String sent) {
            boolean whole = this.text || (this.boxed == Character.class && sent.length() == 1);
            String significant = whole ? sent : Scalars.strip(sent);
            return significant.isEmpty() && !this.text
                    ? JsonNull.INSTANCE
                    : this.scalar.fromJson(significant, this.format);
        }
        if (value instanceof Number || value instanceof Boolean || value instanceof JsonNumber) {
            return this.scalar.fromJson(value, this.format);
        }
        if (!(value instanceof ArrayList<?> parts)) {
            return value == JsonNull.INSTANCE ? value : null;
        }
        // The mapper may be set to take an empty list for none, and a list of one for its element.
        if (parts.size() == 1) {
            Object only = fromToken(parts.get(0));
            return only != null
                            && this.type.ask(new ArrayList<>(
                                            List.of(only instanceof ConvertedValue ? parts.get(0) : only)))
                                    != null
                    ? only
                    : null;
        }
        boolean readable =
                parts.isEmpty() || (this.scalar.isDate() && parts.stream().noneMatch(JsonNumber.class::isInstance));
        return readable && this.type.ask(parts) != null ? parts : null;
    }

    @Override
    @Nullable
    Object unticked() {
        return this.boxed == Boolean.class ? false : null;
    }

    @Override
    boolean splitsAtComma(String text, Conversion conversion) {
        return this.splitsAtComma
                || (this.scalar.isDate() && text.indexOf(',') >= 0 && fromText(text, conversion) == null);
    }

    @Override
    public Phrase expected(@Nullable Object sent) {
        return this.text && this.format != null ? Text.INVALID.with() : this.scalar.expectedFor(sent);
    }

    @Override
    boolean isText() {
        return this.text;
    }

    @Override
    public boolean isSingle() {
        return true;
    }
}
