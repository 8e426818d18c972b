package io.github.mplus.internal.bind.scalar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a parser of dates, whatever its pattern, has dropped or bent a part of a text. A part is dropped if
 * another text in its place gives the same value.
 */
final class DateChecks {

    private static final Pattern ZONE = Pattern.compile("(?<=:\\d\\d|[.,]\\d{1,9})(?:Z| ?[-+ ]\\d\\d(?::?\\d\\d)?)$");

    private static final Pattern DAY = Pattern.compile(
            "(\\d{1,4})[^\\d:](\\d{1,2})[^\\d:](\\d{1,4})(?!\\d)|(\\d{4})(\\d\\d)(\\d\\d)(?:\\d{6})?(?!\\d)");

    /** The places of year, month and day. */
    private static final int[][] ORDERS = {{0, 1, 2}, {2, 1, 0}, {2, 0, 1}, {0, 2, 1}};

    private DateChecks() {}

    static boolean readsAll(String text, Object value, Function<String, @Nullable Object> parser) {
        Matcher zone = ZONE.matcher(text);
        if (zone.find() && value.equals(parser.apply(zone.replaceFirst(text.endsWith("+01:23") ? "Z" : "+01:23")))) {
            return false;
        }
        String other = withOtherEnd(text);
        return (other == null || !value.equals(parser.apply(other))) && isPossible(text, value);
    }

    /** Changes the last thing that the text says. Zeros say nothing. */
    private static @Nullable String withOtherEnd(String text) {
        for (int at = text.length() - 1; at >= 0; at--) {
            char c = text.charAt(at);
            if (c >= '1' && c <= '9') {
                return text.substring(0, at) + (char) (c == '1' ? c + 1 : c - 1) + text.substring(at + 1);
            }
            if (Character.isLetter(c) && c != 'Z' && c != 'T') {
                return text.substring(0, at) + "?";
            }
        }
        return null;
    }

    /** A lenient parser makes 30 February the 28th, or 2 March. A zone can move a real day by one. */
    private static boolean isPossible(String text, Object value) {
        LocalDate day = day(value);
        Matcher parts = DAY.matcher(text);
        if (day == null || !parts.lookingAt()) {
            return true;
        }
        int first = parts.group(1) != null ? 1 : 4;
        int[] numbers = IntStream.range(first, first + 3)
                .map(group -> Integer.parseInt(parts.group(group)))
                .toArray();
        boolean sameCalendar = false;
        for (int[] order : ORDERS) {
            int sent = numbers[order[0]];
            int year = sent >= 100 ? sent : day.getYear() + Math.floorMod(sent - day.getYear() + 50, 100) - 50;
            int month = numbers[order[1]];
            int dayOfMonth = numbers[order[2]];
            if (Math.abs(year - day.getYear()) > 1) {
                continue;
            }
            sameCalendar = true;
            if (month >= 1
                    && month <= 12
                    && YearMonth.of(year, month).isValidDay(dayOfMonth)
                    && Math.abs(ChronoUnit.DAYS.between(LocalDate.of(year, month, dayOfMonth), day)) <= 1) {
                return true;
            }
        }
        return !sameCalendar;
    }

    private static @Nullable LocalDate day(Object value) {
        if (value instanceof Date || value instanceof Calendar) {
            long millis = value instanceof Calendar calendar ? calendar.getTimeInMillis() : millis(value);
            GregorianCalendar local = new GregorianCalendar();
            local.setTimeInMillis(millis);
            return local.toZonedDateTime().toLocalDate();
        }
        return value instanceof TemporalAccessor temporal && !(value instanceof Instant)
                ? temporal.query(TemporalQueries.localDate())
                : null;
    }

    @SuppressWarnings("JavaUtilDate")
    private static long millis(Object date) {
        return ((Date) date).getTime();
    }
}
