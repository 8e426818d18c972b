package io.github.mplus.internal.bind.json.jackson3;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.util.TokenBuffer;

/** Runs the mapper's deserializers, with its settings but for those that are mplus's to decide. */
final class Jackson3Reader {

    private final ObjectMapper mapper;

    private final Jackson3Context blueprint;

    private final DeserializationConfig config;

    private final @Nullable DeserializationConfig withoutHandlers;

    private final boolean unwrapsRoot;

    private final Map<Class<?>, DeserializationConfig> byView = new ConcurrentHashMap<>();

    Jackson3Reader(ObjectMapper mapper) {
        DeserializationConfig own = mapper.reader().getConfig();
        DeserializationConfig relaxed = own.withoutFeatures(
                DeserializationFeature.ACCEPT_FLOAT_AS_INT,
                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES,
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.UNWRAP_ROOT_VALUE);
        this.mapper = mapper;
        this.blueprint = Jackson3Context.of(mapper);
        this.config = relaxed.withHandler(Jackson3ConvertedValues.HANDLER);
        this.withoutHandlers = own.getProblemHandlers() != null ? relaxed.withNoProblemHandlers() : null;
        this.unwrapsRoot = own.useRootWrapping();
    }

    ObjectMapper mapper() {
        return this.mapper;
    }

    DeserializationConfig config() {
        return this.config;
    }

    DeserializationConfig config(@Nullable Class<?> view) {
        return view != null ? this.byView.computeIfAbsent(view, this.config::withView) : this.config;
    }

    /** Returns the settings without the application's problem handlers, if it has any. */
    @Nullable
    DeserializationConfig withoutHandlers() {
        return this.withoutHandlers;
    }

    boolean unwrapsRoot() {
        return this.unwrapsRoot;
    }

    /** Returns a new context; one must not be shared between threads. */
    Jackson3Context context() {
        return context(this.config);
    }

    Jackson3Context context(DeserializationConfig settings) {
        return this.blueprint.with(settings);
    }

    /** Returns a tree's tokens. */
    static JsonParser open(Object tree, Jackson3Context context) throws JacksonException {
        TokenBuffer buffer = context.newBuffer();
        write(tree, buffer);
        return context.open(buffer);
    }

    private static void write(Object value, TokenBuffer out) throws JacksonException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (int i = 0; i < object.size(); i++) {
                out.writeName(object.name(i));
                write(object.value(i), out);
            }
            out.writeEndObject();
        } else if (value instanceof Number number) {
            write(number, out);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof JsonNumber number) {
            write(number, out);
        } else if (value instanceof ConvertedValue converted) {
            out.writeEmbeddedObject(Jackson3ConvertedValues.seal(converted));
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else {
            out.writeNull();
        }
    }

    private static void write(Number number, TokenBuffer out) throws JacksonException {
        if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
            out.writeNumber(number.intValue());
        } else if (number instanceof BigDecimal decimal) {
            out.writeNumber(decimal);
        } else if (number instanceof BigInteger integer) {
            out.writeNumber(integer);
        } else if (number instanceof Double || number instanceof Float) {
            out.writeNumber(number.doubleValue());
        } else {
            out.writeNumber(number.longValue());
        }
    }

    private static void write(JsonNumber number, TokenBuffer out) throws JacksonException {
        if (!number.isInteger()) {
            out.writeNumber(number.text());
        } else if (number.text().equals("-0")) {
            out.writeNumber(0);
        } else {
            out.writeNumber(new BigInteger(number.text()));
        }
    }
}
