package io.github.mplus;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a value as text that a server can read back: plain decimals, ISO dates, and optionals unwrapped. */
final class ValueText {

    /** Beyond this, the zeros of a plain decimal would far outgrow the value. */
    private static final int MAX_SCALE = 1000;

    private ValueText() {}

    /** Returns the text, or {@code null} for no value. */
    @SuppressWarnings("JavaUtilDate")
    static @Nullable String of(@Nullable Object given) {
        Object value = unwrap(given);
        if (value instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) <= MAX_SCALE ? decimal.toPlainString() : decimal.toString();
        }
        if (value instanceof Double || value instanceof Float) {
            String text = value.toString();
            return text.indexOf('E') < 0
                    ? text
                    : new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Calendar calendar) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                    calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
        }
        if (value instanceof Date date) {
            try {
                return date.toInstant().toString();
            } catch (UnsupportedOperationException onlyADayOrATime) {
                // Those two classes of java.sql write ISO themselves.
                return date.toString();
            }
        }
        return value != null ? own(value) : null;
    }

    /** Spring Data's {@code Sort} and {@code Page} supply streams, and what they print is only for the log. */
    private static String own(Object value) {
        String text = value.toString();
        String type = value.getClass().getName();
        if ((value instanceof Supplier && value instanceof Iterable)
                || (text.startsWith(type) && text.equals(type + "@" + Integer.toHexString(value.hashCode())))) {
            throw new IllegalArgumentException("A " + type + " has no text for a URI. Give its values instead");
        }
        return text;
    }

    private static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return unwrap(optional.orElse(null));
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        return value;
    }
}
