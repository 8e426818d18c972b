package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonType;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.util.ClassUtils;

/** Finds the rule for a type. */
public final class Scalars {

    private final JsonEngine json;

    private final ConversionService converters;

    /** Creates the rules. {@code converters} holds the application's converters and none of Spring's defaults. */
    public Scalars(JsonEngine json, ConversionService converters) {
        this.json = json;
        this.converters = converters;
    }

    /** Returns the rule for a type, or {@code null} if it is not a single value that mplus has a rule for. */
    public @Nullable Scalar find(JsonType type) {
        if (type.kind() != JsonType.Kind.STANDARD && type.kind() != JsonType.Kind.OBJECT) {
            return null;
        }
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        Scalar builtIn = type.kind() == JsonType.Kind.STANDARD ? builtIn(type, raw) : null;
        return hasConverter(raw) && type.kind() == JsonType.Kind.STANDARD
                ? new ConverterScalar(this.converters, raw, builtIn)
                : builtIn;
    }

    /** Returns the rule by which the application's converter makes an object from text, if there is one. */
    public @Nullable Scalar converter(Class<?> type) {
        return hasConverter(type) ? new ConverterScalar(this.converters, type, null) : null;
    }

    /** Removes surrounding white space, no-break spaces included. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }

    private boolean hasConverter(Class<?> type) {
        if (!type.isAssignableFrom(String.class)) {
            return this.converters.canConvert(String.class, type);
        }
        TypeDescriptor text = TypeDescriptor.valueOf(String.class);
        return type == String.class
                && this.converters instanceof GenericConversionService generic
                && !generic.canBypassConvert(text, text);
    }

    private @Nullable Scalar builtIn(JsonType type, Class<?> raw) {
        if (raw.isEnum()) {
            return EnumScalar.find(type, this.json);
        }
        Scalar scalar = SimpleScalar.find(raw);
        if (scalar == null) {
            scalar = NumberScalar.find(raw);
        }
        return scalar != null ? scalar : DateScalar.find(type, this.json);
    }
}
