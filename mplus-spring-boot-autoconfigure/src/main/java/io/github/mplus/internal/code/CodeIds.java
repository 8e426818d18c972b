package io.github.mplus.internal.code;

import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.StringCode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ids of codes. A number's id is its digits, so that one registry holds both kinds. */
public final class CodeIds {

    /** Numbers in their order, and then the others. */
    public static final Comparator<String> ORDER = Comparator.<String, Integer>comparing(
                    CodeIds::number, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Comparator.naturalOrder());

    private CodeIds() {}

    public static String of(Code code) {
        if (code instanceof Message message) {
            return message.id();
        }
        return code instanceof StringCode string ? string.id() : String.valueOf(code.code());
    }

    public static boolean isValid(@Nullable String id) {
        try {
            return id != null && (number(id) != null || StringCode.of(id).id().equals(id));
        } catch (IllegalArgumentException invalid) {
            return false;
        }
    }

    /** Returns the number that an id is, if it is a plain {@code int}. */
    public static @Nullable Integer number(String id) {
        int start = id.startsWith("-") ? 1 : 0;
        if (id.length() == start || id.length() > start + 10 || (id.charAt(start) == '0' && id.length() > 1)) {
            return null;
        }
        for (int i = start; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return null;
            }
        }
        long number = Long.parseLong(id);
        return number == (int) number ? Integer.valueOf((int) number) : null;
    }

    /** Returns the id as a number if it is one, and else as it is. */
    public static Object natural(String id) {
        return Objects.requireNonNullElse(number(id), id);
    }

    /** Returns what ids have in common that Spring Boot takes for one key. */
    public static String fold(String id) {
        return number(id) != null ? id : id.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
