package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.support.Causes;
import java.beans.PropertyEditor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.util.ClassUtils;

/** One of the application's ways to make a value from text. It is not allowed to drop a part of that text. */
public final class Format {

    private final Class<?> type;

    private final boolean standard;

    private final boolean declared;

    private final Function<String, @Nullable Object> parser;

    private final Function<Object, @Nullable Object> printer;

    private final boolean date;

    /** Creates a format on a parser that refuses a text by throwing. */
    Format(JsonType type, boolean declared, Function<String, @Nullable Object> parser) {
        this(type, declared, parser, value -> null);
    }

    Format(
            JsonType type,
            boolean declared,
            Function<String, @Nullable Object> parser,
            Function<Object, @Nullable Object> printer) {
        this.printer = printer;
        this.type = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        this.standard = type.kind() == JsonType.Kind.STANDARD;
        this.declared = declared;
        this.parser = parser;
        this.date = DateType.find(this.type) != null;
    }

    /** Returns the format of an editor from an {@code @InitBinder} method. */
    public static Format of(PropertyEditor editor, JsonType type) {
        return new Format(type, true, text -> {
            editor.setAsText(text);
            return editor.getValue();
        });
    }

    /** Returns the format of a date's deserializer, which may take any text for the year 1970; else {@code null}. */
    public static @Nullable Format ofDeserializer(JsonType type) {
        return DateType.find(type.rawClass()) != null ? new Format(type, false, text -> type.read(text, null)) : null;
    }

    /** Returns whether it is meant for this one field, rather than for all of its type. */
    public boolean isDeclared() {
        return this.declared;
    }

    /** Returns what the mapper is to be given for a text, or {@code null} if the text is refused. */
    public @Nullable Object parse(String text) {
        Object value = attempt(text);
        if (value == null || value == JsonNull.INSTANCE) {
            return this.type == String.class ? value : null;
        }
        if (!this.type.isInstance(value)
                || (this.date ? !DateChecks.readsAll(text, value, this::attempt) : dropsFraction(text, value))) {
            return null;
        }
        // The application's deserializer of text may clean it, and so still gets it.
        if (value instanceof String || (this.standard && value instanceof Character)) {
            return value.toString();
        }
        boolean token = this.standard && (value instanceof Boolean || NumberScalar.find(value.getClass()) != null);
        return token ? value : new ConvertedValue(value);
    }

    /** Returns a value's text, or {@code null} if the application has only said how to read one. */
    public @Nullable String print(Object value) {
        try {
            return (String) this.printer.apply(value);
        } catch (ConversionException ex) {
            return null;
        }
    }

    private @Nullable Object attempt(String text) {
        try {
            return Objects.requireNonNullElse(this.parser.apply(text), JsonNull.INSTANCE);
        } catch (RuntimeException ex) {
            Causes.rethrowDeliberate(ex);
            return null;
        }
    }

    private static boolean dropsFraction(String text, Object value) {
        boolean whole = value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof BigInteger;
        BigDecimal sent = whole && text.indexOf('.') >= 0 ? NumberScalar.decimal(text) : null;
        if (sent == null) {
            return false;
        }
        BigDecimal lost = sent.subtract(new BigDecimal(value.toString())).abs();
        return lost.signum() != 0 && lost.compareTo(BigDecimal.ONE) < 0;
    }
}
