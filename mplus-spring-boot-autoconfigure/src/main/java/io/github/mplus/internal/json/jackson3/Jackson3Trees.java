package io.github.mplus.internal.json.jackson3;

import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.json.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.RawValue;
import tools.jackson.databind.util.TokenBuffer;

/** Feeds trees to Jackson 3's deserializers. */
final class Jackson3Trees {

    private final ObjectMapper mapper;

    private final ObjectReader reader;

    Jackson3Trees(ObjectMapper mapper, ObjectReader reader) {
        this.mapper = mapper;
        this.reader = reader;
    }

    ObjectMapper mapper() {
        return this.mapper;
    }

    ObjectReader readerFor(JavaType type) {
        return this.reader.forType(type).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    /** Returns a new context; one must not be shared between threads. */
    DeserializationContext context() {
        try (JsonParser parser = this.reader.createParser("")) {
            return (DeserializationContext) parser.objectReadContext();
        }
    }

    /** Reads a whole model. Tokens are left over if a deserializer has taken the start of an object for its value. */
    @Nullable
    Object read(Object tree, ObjectReader typed) {
        try {
            return typed.readValue(buffer(tree));
        } catch (RuntimeException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    /** Reads one value as its property would. */
    @Nullable
    Object read(Object tree, ValueDeserializer<?> deserializer, @Nullable TypeDeserializer types) {
        DeserializationContext context = context();
        try (JsonParser parser = buffer(tree).asParser(context)) {
            ((DeserializationContextExt) context).assignParser(parser);
            parser.nextToken();
            Object value = types == null
                    ? deserializer.deserialize(parser, context)
                    : deserializer.deserializeWithType(parser, context, types);
            Assert.state(parser.nextToken() == null, "The deserializer left a part of its value unread");
            return value;
        } catch (RuntimeException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    private TokenBuffer buffer(Object tree) {
        TokenBuffer buffer = TokenBuffer.forGeneration();
        write(tree, buffer);
        return buffer;
    }

    private static void write(Object value, TokenBuffer out) {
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
        } else if (value == JsonNull.INSTANCE) {
            out.writeNull();
        } else if (value instanceof ArrayList<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else {
            out.writeEmbeddedObject(value instanceof MultipartFile ? new Sealed(value) : value);
        }
    }

    private static void write(Number number, TokenBuffer out) {
        if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
            out.writeNumber(number.intValue());
        } else if (number instanceof Long) {
            out.writeNumber(number.longValue());
        } else if (number instanceof BigDecimal decimal) {
            out.writeNumber(decimal);
        } else if (number instanceof BigInteger integer) {
            out.writeNumber(integer);
        } else if (number instanceof Double || number instanceof Float) {
            out.writeNumber(number.doubleValue());
        } else {
            out.writeEmbeddedObject(number);
        }
    }

    private static void write(JsonNumber number, TokenBuffer out) {
        if (number.isInteger()) {
            out.writeNumber(new BigInteger(number.text()));
        } else if (number.fitsDouble()) {
            out.writeNumber(number.text());
        } else {
            out.writeNumber(new BigDecimal(number.text()));
        }
    }

    /** Jackson serializes an embedded object whenever it copies tokens, unless that is a raw value. */
    private static final class Sealed extends RawValue {

        Sealed(Object value) {
            super(value, false);
        }
    }

    /** Takes a finished value as it is, where a deserializer expects one that it has yet to make. */
    static final class FinishedValues extends DeserializationProblemHandler {

        @Override
        public Object handleUnexpectedToken(
                DeserializationContext context, JavaType type, JsonToken token, JsonParser parser, String message) {
            return finished(parser, type.getRawClass());
        }

        @Override
        public Object handleMissingInstantiator(
                DeserializationContext context,
                Class<?> type,
                ValueInstantiator instantiator,
                JsonParser parser,
                String message) {
            return finished(parser, type);
        }

        private static Object finished(JsonParser parser, Class<?> type) {
            Object embedded = parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT) ? parser.getEmbeddedObject() : null;
            Object value = embedded instanceof Sealed sealed ? sealed.rawValue() : embedded;
            return value != null && ClassUtils.isAssignableValue(type, value) ? value : NOT_HANDLED;
        }
    }
}
