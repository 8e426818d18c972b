package io.github.mplus.internal.bind.json.jackson3;

import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectWriter;

/** A {@link JsonEngine} on a Jackson 3 mapper. */
public final class Jackson3Engine implements JsonEngine {

    private final ObjectMapper mapper;

    private final ObjectWriter unwrapped;

    private final Supplier<Jackson3Reader> reader;

    private final Supplier<ObjectWriter> splicing;

    private final Predicate<Class<?>> replaced;

    public Jackson3Engine(ObjectMapper mapper) {
        this(mapper, type -> false);
    }

    private Jackson3Engine(ObjectMapper mapper, Predicate<Class<?>> replaced) {
        this.replaced = replaced;
        this.splicing = SingletonSupplier.of(() ->
                Jackson3Dialect.copy(mapper, Jackson3Splice.MODIFIER).writer().withoutRootName());
        this.mapper = mapper;
        this.unwrapped = mapper.writer().withoutRootName();
        this.reader = SingletonSupplier.of(() -> new Jackson3Reader(mapper));
    }

    /** Returns an engine on a converter's mapper, if the converter is this library's. */
    public static @Nullable JsonEngine of(HttpMessageConverter<?> converter) {
        ObjectMapper mapper = Jackson3Dialect.mapperOf(converter);
        return mapper != null
                ? new Jackson3Engine(mapper, type -> Jackson3Dialect.hasMapperFor(type, converter))
                : null;
    }

    /** Returns an engine on the application's mapper bean, if it has exactly one. */
    public static @Nullable JsonEngine of(BeanFactory beans) {
        ObjectMapper mapper = beans.getBeanProvider(ObjectMapper.class).getIfUnique();
        return mapper != null ? new Jackson3Engine(mapper) : null;
    }

    /** Returns an engine for use without a mapper of the application's. */
    public static JsonEngine withDefaultMapper() {
        return new Jackson3Engine(Jackson3Dialect.defaultMapper());
    }

    @Override
    public byte[] write(Object value) {
        return write(value, this.unwrapped);
    }

    @Override
    public byte[] writeReply(Object value, @Nullable Class<?> view) {
        return write(value, view != null ? this.mapper.writerWithView(view) : this.mapper.writer());
    }

    @Override
    public byte @Nullable [] splice(Object result, Object data, byte[] json) {
        Jackson3Splice splice = new Jackson3Splice(data, json);
        byte[] whole = write(
                splice.replace(result, Jackson3Splice.Member.ALL, 0),
                this.splicing.get().withAttribute(Jackson3Splice.class, splice));
        return splice.isUsed() ? whole : null;
    }

    @Override
    public JsonTokens tokens(byte[] utf8) {
        try {
            return new Jackson3Tokens(this.reader.get().context().open(utf8));
        } catch (JacksonException ex) {
            throw failure(ex);
        }
    }

    @Override
    public JsonTokens tokens(String text) {
        try {
            return new Jackson3Tokens(this.reader.get().context().open(text));
        } catch (JacksonException ex) {
            throw failure(ex);
        }
    }

    @Override
    public @Nullable Object read(byte[] json, Type type) {
        try {
            return this.mapper
                    .readerFor(this.mapper.constructType(type))
                    .withRootName("")
                    .readValue(json);
        } catch (JacksonException ex) {
            throw new IllegalStateException("Cannot read JSON as " + type.getTypeName(), ex);
        }
    }

    @Override
    public JsonType type(Type type) {
        return new Jackson3Type(this.reader.get(), this.mapper.constructType(type));
    }

    @Override
    public @Nullable JsonFailure explain(Throwable ex) {
        Throwable cause = ex.getCause();
        // A deserializer wraps what the parser has thrown under it.
        boolean unparsable = cause instanceof StreamConstraintsException
                || (cause instanceof StreamReadException && !(cause instanceof InputCoercionException));
        return Jackson3Dialect.isOwn(ex) ? failure(unparsable ? Objects.requireNonNull(cause) : ex) : null;
    }

    @Override
    public boolean refusesUnknown() {
        return this.mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    @Override
    public boolean isReplacedFor(Class<?> type) {
        return this.replaced.test(type);
    }

    static JsonFailure failure(Throwable ex) {
        if (ex instanceof StreamConstraintsException) {
            return JsonFailure.limit(JsonFailure.Reason.PARSER_LIMIT, ex);
        }
        List<Object> path = Jackson3Dialect.path(ex);
        // A number that is too large for its type is also reported by the parser.
        if (ex instanceof StreamReadException syntax
                && !(ex instanceof InputCoercionException)
                && syntax.getLocation() != null
                && syntax.getLocation().getLineNr() > 0) {
            return JsonFailure.syntax(
                    syntax.getLocation().getLineNr(), syntax.getLocation().getColumnNr(), ex);
        }
        return JsonFailure.mapping(path, ex);
    }

    private static byte[] write(Object value, ObjectWriter writer) {
        try {
            return writer.writeValueAsBytes(value);
        } catch (JacksonException ex) {
            throw new IllegalStateException("Cannot write a " + value.getClass().getName() + " as JSON", ex);
        }
    }
}
