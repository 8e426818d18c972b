package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.JsonType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.datetime.DateTimeFormatAnnotationFormatterFactory;
import org.springframework.format.datetime.standard.DurationFormatAnnotationFormatterFactory;
import org.springframework.format.datetime.standard.Jsr310DateTimeFormatAnnotationFormatterFactory;
import org.springframework.format.number.NumberFormatAnnotationFormatterFactory;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Finds where the application has a format, and has Spring MVC's conversion service apply it. Spring's defaults alone
 * do not count, since they read dates by locale, and nor do Spring Data's, which would load any entity whose id a
 * client sends.
 */
public final class Formats {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    private static final Map<String, List<Class<?>>> PROPERTIES = Map.of(
            "spring.mvc.format.date", List.of(LocalDate.class, Date.class),
            "spring.mvc.format.time", List.of(LocalTime.class, OffsetTime.class),
            "spring.mvc.format.date-time", List.of(LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class));

    /** Holds nothing but the application's formats, and Spring's for annotations. */
    private final FormattingConversionService own = new FormattingConversionService();

    private final Set<Class<?>> configured = new HashSet<>();

    private final ConversionService mvc;

    private final Environment environment;

    /** Creates the formats of an application that has none but annotations. */
    public Formats() {
        this(new DefaultFormattingConversionService(), List.of(), new StandardEnvironment());
    }

    public Formats(ConversionService mvc, List<WebMvcConfigurer> configurers, Environment environment) {
        this.environment = environment;
        this.mvc = mvc;
        this.own.setEmbeddedValueResolver(environment::resolvePlaceholders);
        this.own.addFormatterForFieldAnnotation(new NumberFormatAnnotationFormatterFactory());
        this.own.addFormatterForFieldAnnotation(new DateTimeFormatAnnotationFormatterFactory());
        this.own.addFormatterForFieldAnnotation(new Jsr310DateTimeFormatAnnotationFormatterFactory());
        this.own.addFormatterForFieldAnnotation(new DurationFormatAnnotationFormatterFactory());
        configurers.stream()
                .filter(configurer -> !configurer.getClass().getName().startsWith("org.springframework.data."))
                .forEach(configurer -> configurer.addFormatters(this.own));
        PROPERTIES.forEach(
                (name, types) -> this.configured.addAll(environment.containsProperty(name) ? types : List.of()));
    }

    /** Resolves <code>${…}</code> in an annotation's attribute. */
    public String resolvePlaceholders(String text) {
        return this.environment.resolvePlaceholders(text);
    }

    /** Returns the format for a place, if it has one. */
    public @Nullable Format find(JsonType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.rawClass());
        TypeDescriptor target = describe(raw, type);
        if (raw.isArray() || Iterable.class.isAssignableFrom(raw) || !(has(target) || this.configured.contains(raw))) {
            return null;
        }
        Function<Object, @Nullable Object> printer =
                value -> raw.isInstance(value) ? this.mvc.convert(value, target, TEXT) : null;
        Scalar number = NumberScalar.find(raw);
        if (number != null && target.hasAnnotation(NumberFormat.class)) {
            // Spring would cut off what the type cannot hold.
            TypeDescriptor exact = describe(BigDecimal.class, type);
            return new Format(
                    type,
                    true,
                    text -> {
                        Object fitting = number.convert(String.valueOf(this.mvc.convert(text, TEXT, exact)));
                        return fitting != null
                                ? NumberUtils.convertNumberToTargetClass((Number) fitting, raw.asSubclass(Number.class))
                                : null;
                    },
                    printer);
        }
        boolean declared = target.hasAnnotation(DateTimeFormat.class)
                || !(has(TypeDescriptor.valueOf(raw)) || this.configured.contains(raw));
        return new Format(type, declared, text -> this.mvc.convert(text, TEXT, target), printer);
    }

    private boolean has(TypeDescriptor target) {
        if (!target.getType().isAssignableFrom(String.class)) {
            return this.own.canConvert(TEXT, target);
        }
        return target.getType() == String.class && !this.own.canBypassConvert(TEXT, target);
    }

    private static TypeDescriptor describe(Class<?> raw, JsonType type) {
        return new TypeDescriptor(ResolvableType.forClass(raw), raw, type.annotations());
    }
}
