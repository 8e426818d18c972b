package io.github.mplus.internal.bind.mvc;

import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import io.github.mplus.internal.json.ConverterJsonWriter;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.support.Overrides;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * The application's JSON libraries, as Spring MVC's converters have them.
 *
 * @param writer that of the first JSON converter
 * @param engine the Jackson mapper that {@code @Bind} alone reads by; {@code null} if there is no Jackson
 * @param converter the class of the first JSON converter, which advice may ask for
 */
public record JsonConverters(
        JsonWriter writer, @Nullable JsonEngine engine, Class<? extends HttpMessageConverter<?>> converter) {

    private static final boolean JACKSON_3 = isPresent("tools.jackson.databind.ObjectMapper");

    private static final boolean JACKSON_2 = isPresent("com.fasterxml.jackson.databind.ObjectMapper");

    /** Looks at the converters of an application. */
    public static JsonConverters of(ApplicationContext context) {
        RequestMappingHandlerAdapter adapter = MvcSetup.adapter(context);
        List<HttpMessageConverter<?>> converters = adapter == null
                ? List.of()
                : adapter.getMessageConverters().stream()
                        .filter(converter -> converter.canWrite(AnyModel.class, MediaType.APPLICATION_JSON))
                        .toList();
        JsonEngine first = converters.isEmpty() ? null : engineOf(converters.get(0));
        if (first != null) {
            return new JsonConverters(first, first, classOf(converters.get(0)));
        }
        JsonEngine engine = converters.stream()
                .map(JsonConverters::engineOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> engineOf(context));
        return converters.isEmpty()
                ? without(engine)
                : new JsonConverters(new ConverterJsonWriter(converters.get(0)), engine, classOf(converters.get(0)));
    }

    /** Returns the libraries for use without an application. */
    public static JsonConverters withDefaultMapper() {
        return without(defaultEngine());
    }

    /** Returns the libraries of an application that has nothing but a mapper. */
    public static JsonConverters without(@Nullable JsonEngine engine) {
        return new JsonConverters(
                engine != null ? engine : new ConverterJsonWriter(null),
                engine,
                classOf(new StringHttpMessageConverter()));
    }

    /** Returns whether Spring MVC reads JSON by the same mapper as {@code @Bind} alone. */
    public boolean isJackson() {
        return this.writer instanceof JsonEngine;
    }

    /** Returns whether Jackson's converter would read a type otherwise than its mapper does. */
    public boolean readsOtherwise(Class<?> type) {
        return isOverridden("read") || hasMapperFor(type);
    }

    /** Returns whether Jackson's converter is a subclass that has its own methods to read, or to write. */
    boolean isOverridden(String verb) {
        return isJackson()
                && Overrides.any(
                        this.converter,
                        name -> name.toLowerCase(Locale.ROOT).contains(verb) && !name.startsWith("can"));
    }

    boolean hasMapperFor(Class<?> type) {
        return this.writer instanceof JsonEngine jackson && jackson.isReplacedFor(type);
    }

    private static @Nullable JsonEngine engineOf(HttpMessageConverter<?> converter) {
        JsonEngine engine = JACKSON_3 ? Jackson3Engine.of(converter) : null;
        return engine == null && JACKSON_2 ? Jackson2Engine.of(converter) : engine;
    }

    private static @Nullable JsonEngine engineOf(BeanFactory beans) {
        JsonEngine engine = JACKSON_3 ? Jackson3Engine.of(beans) : null;
        if (engine == null && JACKSON_2) {
            engine = Jackson2Engine.of(beans);
        }
        return engine != null ? engine : defaultEngine();
    }

    private static @Nullable JsonEngine defaultEngine() {
        if (JACKSON_3) {
            return Jackson3Engine.withDefaultMapper();
        }
        return JACKSON_2 ? Jackson2Engine.withDefaultMapper() : null;
    }

    @SuppressWarnings("unchecked")
    private static Class<? extends HttpMessageConverter<?>> classOf(HttpMessageConverter<?> converter) {
        return (Class<? extends HttpMessageConverter<?>>) converter.getClass();
    }

    private static boolean isPresent(String type) {
        return ClassUtils.isPresent(type, JsonConverters.class.getClassLoader());
    }

    /** Stands for any class of the application's; converters of text, bytes or one library's own types decline it. */
    public record AnyModel(String name) {}
}
