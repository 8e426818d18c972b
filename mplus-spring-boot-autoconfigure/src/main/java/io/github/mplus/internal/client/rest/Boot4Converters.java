package io.github.mplus.internal.client.rest;

import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;

/** Adds a converter on Spring 7, where {@code messageConverters} would drop those that Spring Boot has configured. */
final class Boot4Converters {

    /** Spring 7.0.3 has added it. */
    private static final boolean HAS_LIST = ClassUtils.hasAtLeastOneMethodWithName(
            HttpMessageConverters.Builder.class, "configureMessageConvertersList");

    private Boot4Converters() {}

    static void addFirst(HttpMessageConverter<?> converter, RestClient.Builder builder) {
        builder.configureMessageConverters(converters -> {
            // On Spring 7.0, a builder has the defaults only as long as nobody configures its converters.
            if (!converters.build().iterator().hasNext()) {
                converters.registerDefaults();
            }
            if (HAS_LIST) {
                converters.configureMessageConvertersList(all -> all.add(0, converter));
            } else {
                converters.addCustomConverter(converter);
            }
        });
    }
}
