package io.github.mplus.internal.bind.scalar;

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

    /** Converts what {@link IsoDates} has read; {@code zone} stands in for a missing offset. */
    @Nullable
    Object exactly(TemporalAccessor value, @Nullable ZoneId zone) {
        boolean local = this == DATE || this == DATE_TIME || this == TIME || this == MONTH || this == OFFSET_TIME;
        return local ? (this.type.isInstance(value) ? value : null) : from(value, zone);
    }

    /**
     * Converts what a declared pattern has read. The legacy types are given to the mapper as milliseconds.
     *
     * @throws DateTimeException if it lacks a part
     * @throws ArithmeticException if it is out of range
     */
    Object from(TemporalAccessor value, @Nullable ZoneId zone) {
        return switch (this) {
            case DATE -> LocalDate.from(value);
            case DATE_TIME -> dateTime(value);
            case TIME -> LocalTime.from(value);
            case MONTH -> YearMonth.from(value);
            case OFFSET_TIME -> OffsetTime.from(value);
            case OFFSET_DATE_TIME -> zoned(value, zone).toOffsetDateTime();
            case ZONED_DATE_TIME -> zoned(value, zone);
            case INSTANT -> zoned(value, zone).toInstant();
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
