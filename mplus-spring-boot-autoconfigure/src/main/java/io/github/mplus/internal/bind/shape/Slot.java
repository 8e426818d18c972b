package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.json.JsonMember;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;

/**
 * A property that requests can set.
 *
 * @param required whether its absence is a fault
 * @param nullable whether it can hold {@code null}; if not, that counts as absent and its default applies
 * @param blankIsAbsent whether a blank form field leaves its default in place
 * @param flag whether it is a boolean
 * @param absent what the mapper is given if nothing was sent
 */
record Slot(
        String name,
        Shape shape,
        boolean required,
        boolean nullable,
        boolean blankIsAbsent,
        boolean flag,
        @Nullable Object absent) {

    static Slot of(String name, JsonMember member, JsonType type, Shape shape) {
        Class<?> raw = type.rawClass();
        MethodParameter parameter = member.parameter();
        boolean flag = raw == boolean.class || raw == Boolean.class;
        if (parameter == null
                || !KotlinDetector.isKotlinReflectPresent()
                || !KotlinDetector.isKotlinType(parameter.getDeclaringClass())) {
            return new Slot(name, shape, member.required(), !raw.isPrimitive(), false, flag, null);
        }
        // In Kotlin a parameter is optional if it is nullable or has a default.
        boolean required = !parameter.isOptional() && raw != boolean.class;
        Object absent = (!parameter.isOptional() && raw == boolean.class) ? false : null;
        return new Slot(name, shape, required, !raw.isPrimitive() && !required, true, flag, absent);
    }

    /** Returns the value for the mapper, or {@code null} if there is none. */
    @Nullable
    Object convert(@Nullable Object input, Conversion conversion) {
        if (input != null) {
            if (this.shape.takesAsItIs(input)) {
                return input;
            }
            conversion.path().enterName(this.name);
            Object value = conversion.convert(this.shape, input);
            conversion.path().leave();
            if (value != JsonNull.INSTANCE || (this.nullable && !(this.blankIsAbsent && isFormField(input)))) {
                return value;
            }
        }
        return this.required ? conversion.reject(this.name, Conversion.REQUIRED, Text.REQUIRED.with()) : this.absent;
    }

    private static boolean isFormField(Object input) {
        return FieldValues.of(input).winners().get(0).origin() != FieldValue.Origin.JSON;
    }
}
