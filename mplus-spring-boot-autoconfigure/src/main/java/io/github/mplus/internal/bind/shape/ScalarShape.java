package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A single value: what all {@link Scalar} rules share about blanks, spaces and repetition. */
final class ScalarShape extends Shape {

    private final Scalar scalar;

    private final boolean text;

    private final boolean splitsAtComma;

    ScalarShape(Scalar scalar) {
        this.scalar = scalar;
        this.text = scalar.isText();
        this.splitsAtComma = scalar.splitsAtComma();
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

    @Override
    boolean takesAsItIs(Object input) {
        return this.scalar.takesAsItIs(input);
    }

    private @Nullable Object convertOne(Object input, Conversion conversion) {
        Object value = input instanceof FieldValue field && field.isDirect() ? conversion.asSingle(field) : input;
        Object converted = null;
        if (value instanceof String sent) {
            String significant = this.text ? sent : Scalars.strip(sent);
            converted = significant.isEmpty() && !this.text ? JsonNull.INSTANCE : this.scalar.convert(significant);
        } else if (value instanceof Number || value instanceof Boolean || value instanceof JsonNumber) {
            converted = this.scalar.convert(value);
        } else if (value == JsonNull.INSTANCE) {
            converted = value;
        } else if (value instanceof ArrayList<?> parts) {
            converted = this.scalar.convertParts(parts);
        }
        return converted != null ? converted : conversion.reject(Conversion.TYPE, this.scalar.expected());
    }

    @Override
    boolean splitsAtComma() {
        return this.splitsAtComma;
    }

    @Override
    public Phrase expected() {
        return this.scalar.expected();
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
