package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonType;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Finds the rule for a type. */
public final class Scalars {

    private Scalars() {}

    /** Returns the rule for a type, or {@code null} if it is not a single value that mplus has a rule for. */
    public static @Nullable Scalar find(JsonType type, JsonEngine json) {
        if (type.kind() != JsonType.Kind.STANDARD) {
            return null;
        }
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        if (raw.isEnum()) {
            return EnumScalar.find(type, json);
        }
        Scalar scalar = SimpleScalar.find(raw);
        if (scalar == null) {
            scalar = NumberScalar.find(raw);
        }
        return scalar != null ? scalar : DateScalar.find(type, json);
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
}
