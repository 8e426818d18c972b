package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What objects and maps share: they are made of named members, however those were sent. */
abstract class KeyedShape extends Shape {

    final JsonType type;

    KeyedShape(JsonType type) {
        this.type = type;
    }

    @Override
    final JsonType type() {
        return this.type;
    }

    @Override
    final @Nullable Object convert(Object input, Conversion conversion) {
        if (input instanceof JsonObject members) {
            return convertMembers(members, input, conversion);
        }
        FieldValues values = FieldValues.of(input);
        JsonObject members = values.isBlank() ? null : values.members(conversion, this::isName);
        return members != null ? convertMembers(members, input, conversion) : convertOther(input, conversion);
    }

    /** Converts the members of {@code input}. A name may come several times. */
    abstract @Nullable Object convertMembers(JsonObject members, Object input, Conversion conversion);

    /** Returns whether a form's key is one name, even if it holds dots. */
    abstract boolean isName(String key);

    /** Converts input that has no members. */
    @Nullable
    Object convertOther(Object input, Conversion conversion) {
        return FieldValues.of(input).isBlank()
                ? JsonNull.INSTANCE
                : conversion.rejectUnlessTaken(this.type, input, Text.EXPECTED_OBJECT);
    }
}
