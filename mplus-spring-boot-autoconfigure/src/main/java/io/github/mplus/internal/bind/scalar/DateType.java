package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.ConvertedValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The date and time types. A value that says more or less than its type holds does not fit: nothing is assumed. */
enum DateType {
    DATE(LocalDate.class, "yyyy-MM-dd"),
    DATE_TIME(LocalDateTime.class, "yyyy-MM-ddTHH:mm:ss"),
    TIME(LocalTime.class, "HH:mm:ss"),
    MONTH(YearMonth.class, "yyyy-MM"),
    OFFSET_TIME(OffsetTime.class, "HH:mm:ss+08:00"),
    OFFSET_DATE_TIME(OffsetDateTime.class, "yyyy-MM-ddTHH:mm:ss+08:00"),
    ZONED_DATE_TIME(ZonedDateTime.class, "yyyy-MM-ddTHH:mm:ss+08:00"),
    INSTANT(Instant.class, "yyyy-MM-ddTHH:mm:ss+08:00"),
    LEGACY(Date.class, "yyyy-MM-ddTHH:mm:ss+08:00");

    /** By name, since an application need not have their module. */
    private static final Set<String> SQL_TYPES = Set.of("java.sql.Date", "java.sql.Timestamp");

    private final Class<?> type;

    private final String form;

    DateType(Class<?> type, String form) {
        this.type = type;
        this.form = form;
    }

    static @Nullable DateType find(Class<?> type) {
        if (Calendar.class.isAssignableFrom(type) || SQL_TYPES.contains(type.getName())) {
            return LEGACY;
        }
        return Stream.of(values())
                .filter(candidate -> candidate.type == type)
                .findFirst()
                .orElse(null);
    }

    String form() {
        return this.form;
    }

    /** Returns whether a value is a point in time, with or without its offset. */
    boolean isMoment() {
        return this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME || this == INSTANT || this == LEGACY;
    }

    /** Returns as much of a moment as this type holds. */
    TemporalAccessor sample(ZonedDateTime moment) {
        return switch (this) {
            case DATE, MONTH -> moment.toLocalDate();
            case DATE_TIME, TIME -> moment.toLocalDateTime();
            default -> moment;
        };
    }

    /** Converts what {@link IsoDates} has read, as {@link #from} does, but completes only a moment. */
    @Nullable
    Object exactly(TemporalAccessor value, @Nullable ZoneId zone) {
        if (this.type == value.getClass()) {
            return new ConvertedValue(value);
        }
        return isMoment() || (this == DATE && value instanceof LocalDateTime) ? from(value, zone) : null;
    }

    /**
     * Returns what the mapper is to be given for parsed fields; for the legacy types, milliseconds.
     *
     * @param zone stands in for a missing offset
     * @throws DateTimeException if a part is missing, or a zone or time of day would be dropped
     * @throws ArithmeticException if it is out of range
     */
    Object from(TemporalAccessor value, @Nullable ZoneId zone) {
        boolean dropsZone = !isMoment() && this != OFFSET_TIME && value.query(TemporalQueries.zone()) != null;
        boolean dropsTime = (this == DATE || this == MONTH)
                && value.isSupported(ChronoField.NANO_OF_DAY)
                && value.getLong(ChronoField.NANO_OF_DAY) != 0;
        if (dropsZone || dropsTime) {
            throw new DateTimeException("The type holds less than was sent");
        }
        return switch (this) {
            case DATE -> new ConvertedValue(LocalDate.from(value));
            case DATE_TIME -> new ConvertedValue(dateTime(value));
            case TIME -> new ConvertedValue(LocalTime.from(value));
            case MONTH -> new ConvertedValue(YearMonth.from(value));
            case OFFSET_TIME -> new ConvertedValue(OffsetTime.from(value));
            case OFFSET_DATE_TIME -> new ConvertedValue(zoned(value, zone).toOffsetDateTime());
            case ZONED_DATE_TIME -> new ConvertedValue(zoned(value, zone));
            case INSTANT -> new ConvertedValue(zoned(value, zone).toInstant());
            case LEGACY -> zoned(value, zone).toInstant().toEpochMilli();
        };
    }

    private static ZonedDateTime zoned(TemporalAccessor value, @Nullable ZoneId zone) {
        return zone == null || value.query(TemporalQueries.zone()) != null
                ? ZonedDateTime.from(value)
                : dateTime(value).atZone(zone);
    }

    private static LocalDateTime dateTime(TemporalAccessor value) {
        boolean dateOnly = !value.isSupported(ChronoField.HOUR_OF_DAY) && !value.isSupported(ChronoField.HOUR_OF_AMPM);
        return dateOnly ? LocalDate.from(value).atStartOfDay() : LocalDateTime.from(value);
    }
}
