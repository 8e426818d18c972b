package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.mplus.internal.json.JsonEngine;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonTokens;
import io.github.mplus.internal.json.JsonType;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link JsonEngine} on a Jackson 2 mapper. */
public final class Jackson2Engine implements JsonEngine {

    private final ObjectMapper mapper;

    private final ObjectReader reader;

    public Jackson2Engine(ObjectMapper mapper) {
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
                .withHandler(new Jackson2Trees.FinishedValues());
    }

    /** Returns an engine for use without an application. */
    public static JsonEngine withDefaultMapper() {
        return new Jackson2Engine(JsonMapper.builder()
                .findAndAddModules()
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .build());
    }

    @Override
    public byte[] write(Object value) {
        try {
            return this.mapper.writeValueAsBytes(value);
        } catch (IOException ex) {
            throw new IllegalStateException("Cannot write a " + value.getClass().getName() + " as JSON", ex);
        }
    }

    @Override
    public JsonTokens tokens(byte[] ascii) {
        try {
            return new Jackson2Tokens(this.reader.createParser(ascii));
        } catch (IOException ex) {
            throw failure(ex);
        }
    }

    @Override
    public JsonTokens tokens(String text) {
        try {
            return new Jackson2Tokens(this.reader.createParser(text));
        } catch (IOException ex) {
            throw failure(ex);
        }
    }

    @Override
    public JsonType type(Type type) {
        return new Jackson2Type(new Jackson2Trees(this.mapper, this.reader), this.mapper.constructType(type));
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
        if (ex instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                path.add(step.getFieldName() != null ? step.getFieldName() : (Object) Math.max(0, step.getIndex()));
            }
        }
        if (ex instanceof StreamReadException syntax
                && syntax.getLocation() != null
                && syntax.getLocation().getLineNr() > 0) {
            JsonLocation place = syntax.getLocation();
            return JsonFailure.syntax(place.getLineNr(), place.getColumnNr(), ex);
        }
        return JsonFailure.mapping(path, ex);
    }
}
