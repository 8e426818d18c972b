package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Text;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A property that requests can set.
 *
 * @param javaName its path in Java from the object that has the settable property, which is longer than a name if it is unwrapped
 * @param required whether its absence is a fault
 * @param nullable whether it can hold {@code null}; if not, that counts as absent and its default applies
 * @param readsNull whether the application has a say about JSON's {@code null} all the same
 * @param blankIsAbsent whether a blank form field leaves its default in place
 * @param absent what the mapper is given if nothing was sent
 * @param source the only place that it comes from, if that is not the path, the body or the query
 */
record SettableProperty(
        String name,
        String javaName,
        Shape shape,
        Predicate<Class<?>> views,
        boolean required,
        boolean nullable,
        boolean readsNull,
        boolean blankIsAbsent,
        @Nullable Object absent,
        @Nullable FieldSource source) {

    static SettableProperty of(
            String name, String javaName, JsonMember member, JsonType type, Shape shape, @Nullable FieldSource source) {
        Class<?> raw = type.rawClass();
        boolean kotlin = member.isKotlinParameter();
        boolean needed = member.isNeededByKotlin();
        boolean required = kotlin ? (needed && raw != boolean.class) : member.required();
        boolean nullable = !raw.isPrimitive() && !(kotlin && required);
        boolean readsNull = type.hasNullRule() || (type.kind() == JsonType.Kind.CUSTOM && !required);
        return new SettableProperty(
                name,
                javaName,
                shape,
                member.views(),
                required || (source != null && source.required()),
                nullable,
                readsNull,
                kotlin,
                (needed && raw == boolean.class) ? false : null,
                source);
    }

    boolean isVisible(Conversion conversion) {
        Class<?> view = conversion.options().view();
        return view == null || this.views.test(view);
    }

    /** Returns the value for the mapper, or {@code null} if there is none. */
    @Nullable
    Object convert(@Nullable Object input, Conversion conversion) {
        if (!isVisible(conversion)) {
            return null;
        }
        Object sent = this.source != null ? fromSource(this.source, conversion) : input;
        String shown = this.source != null ? this.source.name() : this.name;
        if (sent != null) {
            conversion.path().enterName(shown, this.javaName);
            Object value = conversion.convertProperty(this.shape, sent);
            conversion.path().leave();
            boolean blank = this.source != null && this.required;
            if (value != JsonNull.INSTANCE || (!blank && keepsNull(FieldValues.json(sent) != null))) {
                return value;
            }
        }
        if (this.required && this.source != null) {
            return conversion.rejectMissing(this.source);
        }
        return this.required ? conversion.reject(shown, Conversion.REQUIRED, Text.REQUIRED.with()) : this.absent;
    }

    /** As with a path variable, the application has named the field itself, so no binder's list of fields applies. */
    private static @Nullable FieldValues fromSource(FieldSource source, Conversion conversion) {
        FieldValues values = new FieldValues();
        source.read(Objects.requireNonNull(conversion.options().request()))
                .forEach(text -> values.add(Bind.Source.PATH, "", text, false));
        return values.size() > 0 ? values : null;
    }

    private boolean keepsNull(boolean json) {
        return json ? this.nullable || this.readsNull : this.nullable && !this.blankIsAbsent;
    }
}
