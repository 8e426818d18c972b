package io.github.mplus.internal.json;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.Assert;

/** Writes with a converter that is not Jackson's, such as Gson's or fastjson2's. Those know no views. */
public final class ConverterJsonWriter implements JsonWriter {

    private static final MediaType UTF_8_JSON = new MediaType(MediaType.APPLICATION_JSON, StandardCharsets.UTF_8);

    private final @Nullable HttpMessageConverter<Object> converter;

    /** Without a converter the application still starts, and only writing fails. */
    @SuppressWarnings("unchecked")
    public ConverterJsonWriter(@Nullable HttpMessageConverter<?> converter) {
        this.converter = (HttpMessageConverter<Object>) converter;
    }

    @Override
    public byte[] write(Object value) {
        if (value instanceof CharSequence text) {
            // A converter may take a text for JSON that is already written, as fastjson2's does, and send it as it is.
            return JsonText.quote(text);
        }
        // A message is written once, so it needs nothing that would take it back.
        Output output = new Output(new HttpHeaders(), new ByteArrayOutputStream(256));
        try {
            converter().write(value, UTF_8_JSON, output);
        } catch (IOException | HttpMessageConversionException ex) {
            throw new IllegalStateException("Cannot write a " + value.getClass().getName() + " as JSON", ex);
        }
        return output.getBody().toByteArray();
    }

    @Override
    public byte[] writeReply(Object value, @Nullable Class<?> view) {
        return write(value);
    }

    @Override
    public @Nullable Object asSeen(Object value) {
        return withWholeNumbers(read(write(value), Object.class));
    }

    @Override
    public @Nullable Object read(byte[] json, Type type) {
        Input input = new Input(new HttpHeaders(), new ByteArrayInputStream(json));
        input.getHeaders().setContentType(UTF_8_JSON);
        try {
            return converter() instanceof GenericHttpMessageConverter<Object> generic
                    ? generic.read(type, null, input)
                    : converter().read(ResolvableType.forType(type).toClass(), input);
        } catch (IOException | HttpMessageConversionException ex) {
            throw new IllegalStateException("Cannot read JSON as " + type.getTypeName(), ex);
        }
    }

    @Override
    public byte[] writeAround(Object result, WrittenData data) {
        Assert.state(
                data.json() == null || data.value() instanceof CharSequence,
                () -> "Another converter has written the "
                        + data.value().getClass().getName() + ", and only Jackson"
                        + " can put that into an ErrorFormat's result. Use the standard format, or @Envelope(false)");
        return write(result);
    }

    @Override
    public boolean writesWhole(@Nullable Class<?> chosen) {
        return chosen == null || (this.converter != null && chosen == this.converter.getClass());
    }

    /** Gson reads every number as a {@code double}. */
    private static @Nullable Object withWholeNumbers(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            members.forEach((name, member) -> copy.put(name, withWholeNumbers(member)));
            return copy;
        }
        return value instanceof Double number && number.doubleValue() == (double) number.longValue()
                ? (Object) number.longValue()
                : value;
    }

    private HttpMessageConverter<Object> converter() {
        if (this.converter == null) {
            throw new IllegalStateException(
                    "Spring MVC has no converter for JSON. Add Jackson, Gson or another library");
        }
        return this.converter;
    }

    private record Output(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}

    private record Input(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}
}
