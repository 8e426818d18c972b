package io.github.mplus.internal.bind.scalar;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.StringUtils;

/** Dates and times. In JSON the mapper's formats come first, in text Spring's; ISO is accepted after either. */
final class DateScalar implements Scalar {

    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2001, 2, 3, 4, 5, 6, 0, ZoneOffset.UTC);

    /** These are dates such as 20260304 or 20260304093000 far more often than moments in 1970 or after 2286. */
    private static final Pattern COMPACT = Pattern.compile("\\d{1,8}|\\d{14}|\\d{17}");

    /** What Jackson reads beside ISO where a {@code Date} has no pattern. */
    private static final String RFC_1123 = "EEE, dd MMM yyyy HH:mm:ss zzz";

    private final JsonType type;

    private final DateType target;

    private final String form;

    private final @Nullable ZoneId zone;

    /** The pattern by which the mapper reads, as far as that can be told. */
    private final @Nullable DatePattern ofMapper;

    /** Whether that pattern is the field's or its type's, rather than one for all dates. */
    private final boolean declared;

    /** The patterns of {@code @DateTimeFormat}, for the types and texts that Spring refuses. */
    private final List<DatePattern> ofSpring = new ArrayList<>();

    private final Format mapper;

    /** Whether the mapper has a format that only it knows, such as a formatter given to its deserializer. */
    private final boolean mapperHasFormat;

    /** Whether the field itself asks for its offset to be replaced by the mapper's zone. */
    private final boolean adjusts;

    /** A bare number may be seconds or milliseconds, so it is read only where the application settles that. */
    private final boolean takesTimestamps;

    private DateScalar(JsonType type, DateType target, JsonEngine json) {
        JsonFormat.Value format = type.format();
        boolean legacy = target == DateType.LEGACY;
        TimeZone timeZone = format.hasTimeZone() ? format.getTimeZone() : type.zone();
        Locale locale = format.hasLocale() ? format.getLocale() : type.locale();
        this.type = type;
        this.target = target;
        this.zone = legacy || format.hasTimeZone() ? timeZone.toZoneId() : null;
        this.declared = format.hasPattern();
        List<String> forms = new ArrayList<>();
        SimpleDateFormat general = legacy ? type.dateFormat() : null;
        if (this.declared) {
            this.ofMapper = pattern(format.getPattern(), locale, timeZone);
            forms.add(format.getPattern());
        } else if (general != null) {
            this.ofMapper = DatePattern.of(general, timeZone);
        } else {
            this.ofMapper = legacy ? pattern(RFC_1123, Locale.US, timeZone) : null;
        }
        for (String pattern : patterns(type.annotation(DateTimeFormat.class))) {
            this.ofSpring.add(pattern(pattern, format.hasLocale() ? locale : Locale.ENGLISH, timeZone));
            forms.add(pattern);
        }
        forms.add(general != null ? general.toPattern() : target.form());
        this.form = forms.get(0);
        this.mapper = Objects.requireNonNull(Format.ofDeserializer(type));
        Object sample =
                legacy ? SAMPLE.toInstant() : ((ConvertedValue) target.from(target.sample(SAMPLE), null)).value();
        this.mapperHasFormat = !this.declared && general == null && type.ask(sample.toString()) == null;
        this.adjusts = Boolean.TRUE.equals(format.getFeature(JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE));
        this.takesTimestamps =
                legacy || format.getShape().isNumeric() || (target.isMoment() && countsTime(json, sample));
    }

    static @Nullable Scalar find(JsonType type, JsonEngine json) {
        DateType target = DateType.find(type.rawClass());
        return target != null ? new DateScalar(type, target, json) : null;
    }

    @Override
    public @Nullable Object convert(Object value) {
        return fromJson(value, null);
    }

    @Override
    public @Nullable Object fromText(String text, @Nullable Format format) {
        // A pattern that the field declares says more than a converter for all fields of its type.
        Object date = format != null && this.declared && !format.isDeclared() ? byMapper(text) : null;
        if (date == null && format != null) {
            date = format.parse(text);
        }
        if (date == null) {
            date = byMapper(text);
        }
        if (date == null) {
            date = bySpringsPatterns(text);
        }
        return date != null ? date : byOwnRule(text);
    }

    @Override
    public @Nullable Object fromJson(Object value, @Nullable Format format) {
        String text = value.toString();
        Object date = byMapper(text);
        if (date != null || (format == null && this.ofSpring.isEmpty())) {
            return date != null ? date : byOwnRule(value);
        }
        Object own = byOwnRule(value);
        boolean mappersOwn = own != null && !this.declared && this.type.ask(value) != null;
        if (!mappersOwn) {
            date = format != null && format.isDeclared() ? format.parse(text) : null;
            date = date != null ? date : bySpringsPatterns(text);
            date = date != null || format == null ? date : format.parse(text);
        }
        return date != null ? date : own;
    }

    @Override
    public Phrase expected() {
        return Text.EXPECTED_FORM.with(this.form);
    }

    @Override
    public boolean isDate() {
        return true;
    }

    private @Nullable Object byMapper(String text) {
        if (this.mapperHasFormat) {
            return NumberScalar.decimal(text) == null || COMPACT.matcher(text).matches()
                    ? this.mapper.parse(text)
                    : null;
        }
        return this.ofMapper != null ? adjusted(text, this.ofMapper.parse(text)) : null;
    }

    private @Nullable Object bySpringsPatterns(String text) {
        for (DatePattern pattern : this.ofSpring) {
            Object date = pattern.parse(text);
            if (date != null) {
                return date;
            }
        }
        return null;
    }

    private @Nullable Object byOwnRule(Object value) {
        String text = value.toString();
        try {
            TemporalAccessor iso = IsoDates.parse(text);
            if (iso != null) {
                return adjusted(text, this.target.exactly(iso, this.zone));
            }
        } catch (DateTimeException | ArithmeticException ex) {
            return null;
        }
        BigDecimal number = NumberScalar.decimal(value);
        if (number == null) {
            // The mapper's reading of a Date's pattern is the lenient twin of the one that has failed.
            return this.target != DateType.LEGACY && value instanceof String ? this.mapper.parse(text) : null;
        }
        if (!this.takesTimestamps
                || (value instanceof String && COMPACT.matcher(text).matches())) {
            return null;
        }
        boolean whole = number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
        Object date = this.type.ask(whole ? (Object) number.longValue() : number);
        return date != null && date != JsonNull.INSTANCE ? new ConvertedValue(date) : null;
    }

    private @Nullable Object adjusted(String text, @Nullable Object date) {
        return this.adjusts && date != null && this.type.ask(text) != null ? text : date;
    }

    private DatePattern pattern(String pattern, Locale locale, TimeZone timeZone) {
        try {
            return this.target == DateType.LEGACY
                    ? DatePattern.of(new SimpleDateFormat(pattern, locale), timeZone)
                    : DatePattern.of(pattern, locale, this.target, this.zone);
        } catch (IllegalArgumentException notAPattern) {
            // It may be a placeholder, which Spring's own format resolves.
            return text -> null;
        }
    }

    /** Returns whether the mapper writes moments as numbers, or reads a number as milliseconds. */
    private boolean countsTime(JsonEngine json, Object sample) {
        return Character.isDigit(json.write(sample)[0])
                || (this.type.ask(1000) instanceof TemporalAccessor moment
                        && Instant.from(moment).getEpochSecond() == 1);
    }

    private static List<String> patterns(@Nullable DateTimeFormat spring) {
        return spring == null
                ? List.of()
                : Stream.concat(Stream.of(spring.pattern()), Stream.of(spring.fallbackPatterns()))
                        .filter(StringUtils::hasText)
                        .toList();
    }
}
