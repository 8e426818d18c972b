package io.github.mplus.internal.bind.scalar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates that start with the year, in the spellings that people and browsers give ISO 8601. */
final class IsoDates {

    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})(?:[-/.月](\\d{1,2})日?|月)?");

    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,9}))?)?");

    /** A form turns the {@code +} of an offset into a space. */
    private static final Pattern OFFSET =
            Pattern.compile(" ?(?:[Zz]|([-+ ])(\\d{2}(?::?\\d{2})?))(?:\\[([\\w/+-]{1,64})])?");

    private static final int NANO_DIGITS = 9;

    private IsoDates() {}

    /**
     * Returns the most exact {@code java.time} value that the text spells, or {@code null} if it has another form.
     *
     * @throws DateTimeException if it has this form, but no such day or time exists
     */
    static @Nullable TemporalAccessor parse(String text) {
        if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
            // The usual spelling is worth a way round the patterns.
            int year = digits(text, 0, 4);
            int month = digits(text, 5, 7);
            int day = digits(text, 8, 10);
            if ((year | month | day) >= 0) {
                return LocalDate.of(year, month, day);
            }
        }
        Matcher date = DATE.matcher(text);
        if (!date.lookingAt()) {
            return time(text, 0, null);
        }
        YearMonth month = YearMonth.of(number(date, 1), number(date, 2));
        int end = date.end();
        if (date.group(3) == null) {
            return end == text.length() ? month : null;
        }
        LocalDate day = month.atDay(number(date, 3));
        if (end == text.length()) {
            return day;
        }
        return "Tt ".indexOf(text.charAt(end)) >= 0 ? time(text, end + 1, day) : null;
    }

    private static @Nullable TemporalAccessor time(String text, int from, @Nullable LocalDate day) {
        Matcher clock = TIME.matcher(text).region(from, text.length());
        if (!clock.lookingAt()) {
            return null;
        }
        String fraction = Objects.requireNonNullElse(clock.group(4), "");
        int nanos = Integer.parseInt(fraction + "0".repeat(NANO_DIGITS - fraction.length()));
        LocalTime time = LocalTime.of(number(clock, 1), number(clock, 2), number(clock, 3), nanos);
        if (clock.end() == text.length()) {
            return day == null ? time : day.atTime(time);
        }
        Matcher zone = OFFSET.matcher(text).region(clock.end(), text.length());
        if (!zone.matches()) {
            return null;
        }
        ZoneOffset offset = zone.group(2) == null
                ? ZoneOffset.UTC
                : ZoneOffset.of(("-".equals(zone.group(1)) ? "-" : "+") + zone.group(2));
        if (day == null) {
            return time.atOffset(offset);
        }
        return ZonedDateTime.ofInstant(
                day.atTime(time), offset, zone.group(3) != null ? ZoneId.of(zone.group(3)) : offset);
    }

    /** Returns -1 for anything but digits. */
    private static int digits(String text, int from, int to) {
        int number = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return -1;
            }
            number = 10 * number + c - '0';
        }
        return number;
    }

    private static int number(Matcher matcher, int group) {
        String digits = matcher.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
