package io.github.mplus.internal.json.jackson3;

import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonTokens;
import io.github.mplus.internal.json.JsonType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** A {@link JsonEngine} on a Jackson 3 mapper. */
public final class Jackson3Engine implements JsonEngine {

    private final ObjectMapper mapper;

    private final ObjectReader reader;

    public Jackson3Engine(ObjectMapper mapper) {
        this.mapper = mapper;
        // What these features would decide has been decided by the time that the reader gets a tree.
        this.reader = mapper.reader()
                .withoutFeatures(
                        DeserializationFeature.ACCEPT_FLOAT_AS_INT,
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                        DeserializationFeature.UNWRAP_ROOT_VALUE)
                .withHandler(new Jackson3Trees.FinishedValues());
    }

    /** Returns an engine for use without an application. */
    public static JsonEngine withDefaultMapper() {
        return new Jackson3Engine(JsonMapper.builder().findAndAddModules().build());
    }

    @Override
    public byte[] write(Object value) {
        try {
            return this.mapper.writeValueAsBytes(value);
        } catch (JacksonException ex) {
            throw new IllegalStateException("Cannot write a " + value.getClass().getName() + " as JSON", ex);
        }
    }

    @Override
    public JsonTokens tokens(byte[] ascii) {
        try {
            return new Jackson3Tokens(this.reader.createParser(ascii));
        } catch (JacksonException ex) {
            throw failure(ex);
        }
    }

    @Override
    public JsonTokens tokens(String text) {
        try {
            return new Jackson3Tokens(this.reader.createParser(text));
        } catch (JacksonException ex) {
            throw failure(ex);
        }
    }

    @Override
    public JsonType type(Type type) {
        return new Jackson3Type(new Jackson3Trees(this.mapper, this.reader), this.mapper.constructType(type));
    }

    @Override
    public @Nullable JsonFailure explain(Throwable ex) {
        return ex instanceof JacksonException ? failure(ex) : null;
    }

    static JsonFailure failure(Throwable ex) {
        if (ex instanceof StreamConstraintsException) {
            return JsonFailure.limit(JsonFailure.Reason.PARSER_LIMIT, ex);
        }
        List<Object> path = new ArrayList<>();
        if (ex instanceof JacksonException mapping) {
            for (JacksonException.Reference step : mapping.getPath()) {
                path.add(
                        step.getPropertyName() != null
                                ? step.getPropertyName()
                                : (Object) Math.max(0, step.getIndex()));
            }
        }
        if (ex instanceof StreamReadException syntax
                && syntax.getLocation() != null
                && syntax.getLocation().getLineNr() > 0) {
            TokenStreamLocation place = syntax.getLocation();
            return JsonFailure.syntax(place.getLineNr(), place.getColumnNr(), ex);
        }
        return JsonFailure.mapping(path, ex);
    }
}
