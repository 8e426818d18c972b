package io.github.mplus.internal.openapi;

import io.github.mplus.internal.bind.json.JsonType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;

/** Describes single values. springdoc has the word, with the application's converters, except on dates and files. */
final class ValueSchemas {

    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2026, 3, 4, 10, 30, 0, 0, ZoneOffset.UTC);

    /** A client would fill {@code format: date-time} with an offset, which a local type refuses. */
    private static final Map<Class<?>, String> FORMS = Map.of(
            LocalDateTime.class, "yyyy-MM-dd'T'HH:mm:ss",
            LocalTime.class, "HH:mm:ss",
            OffsetTime.class, "HH:mm:ssXXX",
            YearMonth.class, "yyyy-MM");

    private ValueSchemas() {}

    static Schema<?> of(ModelPosition position, Schemas schemas) {
        if (position.isFile()) {
            return schemas.of("string").format("binary");
        }
        String form = dateForm(position.type());
        if (form != null) {
            Locale locale = position.type().format().hasLocale()
                    ? position.type().format().getLocale()
                    : position.type().locale();
            String example = position.type().rawClass() == Date.class
                    ? legacyExample(form, locale)
                    : DateTimeFormatter.ofPattern(form, locale).format(SAMPLE);
            return schemas.of("string").example(example);
        }
        Class<?> raw = position.type().rawClass();
        Annotation[] notes = position.notes() != null ? new Annotation[] {position.notes()} : new Annotation[0];
        ResolvedSchema resolved = ModelConverters.getInstance(schemas.version() == SpecVersion.V31)
                .resolveAsResolvedSchema(new AnnotatedType(raw).ctxAnnotations(notes));
        Schema<?> schema = resolved.schema;
        boolean declared = position.notes() != null && position.notes().implementation() != Void.class;
        if (schema == null || raw == Object.class || (Schemas.is(schema, "object") && !declared)) {
            // The class's own properties say nothing about what its deserializer reads.
            boolean text = position.type().kind() == JsonType.Kind.STANDARD
                    && raw != Object.class
                    && raw.getName().startsWith("java.");
            return text ? schemas.of("string") : schemas.any();
        }
        if (declared || schema.get$ref() != null) {
            resolved.referencedSchemas.forEach(schemas::share);
        }
        schema.setSpecVersion(schemas.version());
        if (schema.getType() != null && schema.getTypes() == null) {
            schema.addType(schema.getType());
        }
        return schema;
    }

    private static String legacyExample(String form, Locale locale) {
        SimpleDateFormat format = new SimpleDateFormat(form, locale);
        format.setTimeZone(TimeZone.getTimeZone(SAMPLE.getZone()));
        return format.format(Date.from(SAMPLE.toInstant()));
    }

    private static @Nullable String dateForm(JsonType type) {
        Class<?> raw = type.rawClass();
        if (type.kind() != JsonType.Kind.STANDARD || (!Temporal.class.isAssignableFrom(raw) && raw != Date.class)) {
            return null;
        }
        if (type.format().hasPattern()) {
            return type.format().getPattern();
        }
        DateTimeFormat spring = type.annotation(DateTimeFormat.class);
        return spring != null && !spring.pattern().isEmpty() ? spring.pattern() : FORMS.get(raw);
    }
}
