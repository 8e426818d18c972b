package io.github.mplus.internal.bind.scalar;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A declared pattern, read strictly: the libraries' own readings turn a 13th month into the next year. */
interface DatePattern {

    Pattern LITERALS = Pattern.compile("'[^']*'");

    /** Returns what the mapper is to be given, or {@code null} if the text has another form or no such day exists. */
    @Nullable
    Object parse(String text);

    /** Returns a pattern for {@code Date} and its kin, which the mapper is given as milliseconds. */
    @SuppressWarnings("JavaUtilDate")
    static DatePattern of(SimpleDateFormat format, TimeZone zone) {
        format.setLenient(false);
        format.setTimeZone(zone);
        return text -> {
            ParsePosition end = new ParsePosition(0);
            Date date = ((SimpleDateFormat) format.clone()).parse(text, end);
            return date != null && end.getIndex() == text.length() ? date.getTime() : null;
        };
    }

    /** Returns a pattern for a type of {@code java.time}; {@code zone} stands in for a missing offset. */
    static DatePattern of(String pattern, Locale locale, DateType target, @Nullable ZoneId zone) {
        DateTimeFormatterBuilder builder =
                new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
        if (LITERALS.matcher(pattern).replaceAll("").contains("y")) {
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        DateTimeFormatter formatter = builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
        return text -> {
            try {
                return target.from(formatter.parse(text), zone);
            } catch (DateTimeException | ArithmeticException ex) {
                return null;
            }
        };
    }
}
