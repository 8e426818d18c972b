package io.github.mplus.internal.bind.scalar;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.StringUtils;

/** Dates and times: by a declared pattern, else as ISO, else by a format that the application gave its mapper. */
final class DateScalar implements Scalar {

    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2001, 2, 3, 4, 5, 6, 0, ZoneOffset.UTC);

    /** These are dates such as 20260304 or 20260304093000 far more often than moments in 1970 or after 2286. */
    private static final Pattern COMPACT = Pattern.compile("\\d{1,8}|\\d{14}|\\d{17}");

    /** The letters of patterns that tell a day, a week or a quarter. */
    private static final Pattern FINER_THAN_MONTH = Pattern.compile("[dDEFLQYcegqwW]");

    private static final Pattern LITERALS = Pattern.compile("'[^']*'");

    private final JsonType type;

    private final DateType target;

    private final List<String> patterns;

    private final List<DateTimeFormatter> formatters;

    /** Whether the patterns are the field's or its type's, rather than the mapper's. */
    private final boolean declared;

    private final @Nullable ZoneId zone;

    private final boolean mapperHasFormat;

    /** A bare number may be seconds or milliseconds, so it is read only where the application settles that. */
    private final boolean takesTimestamps;

    /** Whether the mapper writes such values as lists, as in {@code [2026,3,4]}. */
    private final boolean takesParts;

    private DateScalar(JsonType type, DateType target, JsonEngine json) {
        this.type = type;
        this.target = target;
        JsonFormat.Value format = type.format();
        List<String> own = patterns(format, type.annotation(DateTimeFormat.class));
        // The mapper's own reading of its pattern is lenient: it would turn a 13th month into the next year.
        String general = target == DateType.LEGACY ? type.datePattern() : null;
        this.declared = !own.isEmpty();
        this.patterns = this.declared || general == null ? own : List.of(general);
        Locale locale = format.hasLocale() ? format.getLocale() : Locale.ENGLISH;
        this.formatters = this.patterns.stream()
                .map(pattern -> formatter(pattern, locale, target))
                .toList();
        TimeZone timeZone = format.getTimeZone();
        this.zone = timeZone != null ? timeZone.toZoneId() : (target == DateType.LEGACY ? type.zone() : null);
        Object sample = target.from(SAMPLE, null);
        String iso = target == DateType.LEGACY ? SAMPLE.toInstant().toString() : sample.toString();
        this.mapperHasFormat = this.patterns.isEmpty() && readByMapper(iso) == null;
        this.takesTimestamps =
                target == DateType.LEGACY || format.getShape().isNumeric() || writesTimestamps(json, sample);
        this.takesParts = format.getShape() == JsonFormat.Shape.ARRAY || json.write(sample)[0] == '[';
    }

    static @Nullable Scalar find(JsonType type, JsonEngine json) {
        DateType target = DateType.find(type.rawClass());
        return target != null ? new DateScalar(type, target, json) : null;
    }

    @Override
    public @Nullable Object convert(Object value) {
        String text = value.toString();
        Object date = byPattern(text);
        if (date != null) {
            return date;
        }
        try {
            TemporalAccessor iso = IsoDates.parse(text);
            if (iso != null) {
                return this.target.exactly(iso, this.zone);
            }
        } catch (DateTimeException ex) {
            return null;
        }
        BigDecimal timestamp = this.takesTimestamps ? NumberScalar.decimal(value) : null;
        if (timestamp != null
                && !(value instanceof String && COMPACT.matcher(text).matches())) {
            return readByMapper(timestamp.scale() == 0 ? timestamp.toBigInteger() : timestamp);
        }
        return this.mapperHasFormat && value instanceof String ? readByMapper(text) : null;
    }

    @Override
    public @Nullable Object convertParts(List<?> parts) {
        return this.takesParts && parts.stream().allMatch(Integer.class::isInstance) ? readByMapper(parts) : null;
    }

    @Override
    public Phrase expected() {
        return Text.EXPECTED_FORM.with(this.patterns.isEmpty() ? this.target.form() : this.patterns.get(0));
    }

    @Nullable
    Object byDeclaredPattern(String text) {
        return this.declared ? byPattern(text) : null;
    }

    private @Nullable Object byPattern(String text) {
        for (DateTimeFormatter formatter : this.formatters) {
            Object date = byPattern(formatter, text);
            if (date != null) {
                return date;
            }
        }
        return null;
    }

    private @Nullable Object byPattern(DateTimeFormatter formatter, String text) {
        try {
            return this.target.from(formatter.parse(text), this.zone);
        } catch (DateTimeException | ArithmeticException ex) {
            return null;
        }
    }

    private @Nullable Object readByMapper(Object token) {
        try {
            boolean small = token instanceof BigInteger big && big.bitLength() < Long.SIZE;
            Object date = this.type.read(small ? (Object) ((BigInteger) token).longValue() : token);
            return date instanceof Calendar calendar ? (Object) calendar.getTimeInMillis() : date;
        } catch (JsonFailure ex) {
            return null;
        }
    }

    private static boolean writesTimestamps(JsonEngine json, Object sample) {
        return (sample instanceof Instant || sample instanceof OffsetDateTime || sample instanceof ZonedDateTime)
                && Character.isDigit(json.write(sample)[0]);
    }

    private static List<String> patterns(JsonFormat.Value json, @Nullable DateTimeFormat spring) {
        List<String> patterns = new ArrayList<>();
        patterns.add(json.getPattern());
        if (spring != null) {
            patterns.add(spring.pattern());
            patterns.addAll(List.of(spring.fallbackPatterns()));
        }
        return patterns.stream().filter(StringUtils::hasText).distinct().toList();
    }

    /** Strict, since the default would turn 30 February into the 28th. */
    private static DateTimeFormatter formatter(String pattern, Locale locale, DateType target) {
        DateTimeFormatterBuilder builder =
                new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
        String letters = LITERALS.matcher(pattern).replaceAll("");
        if (letters.contains("y")) {
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        // The legacy types also stand for a year, a month or a time of day.
        if (target == DateType.LEGACY && !FINER_THAN_MONTH.matcher(letters).find()) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1).parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
            if (!letters.contains("y")) {
                builder.parseDefaulting(ChronoField.YEAR, 1970);
            }
        }
        return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    }
}
