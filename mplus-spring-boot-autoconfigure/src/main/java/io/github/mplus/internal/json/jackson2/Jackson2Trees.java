package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import io.github.mplus.internal.json.JsonNull;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.json.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Feeds trees to Jackson 2's deserializers. */
final class Jackson2Trees {

    private final ObjectMapper mapper;

    private final ObjectReader reader;

    Jackson2Trees(ObjectMapper mapper, ObjectReader reader) {
        this.mapper = mapper;
        this.reader = reader;
    }

    ObjectMapper mapper() {
        return this.mapper;
    }

    /** Returns a new context; one must not be shared between threads. */
    DeserializationContext context() {
        return context(null);
    }

    private DefaultDeserializationContext context(@Nullable JsonParser parser) {
        return new Jackson2Context(
                (DefaultDeserializationContext) this.mapper.getDeserializationContext(),
                this.reader.getConfig(),
                parser,
                this.reader.getInjectableValues());
    }

    /**
     * Reads a whole model, or one value as its property would. Tokens are left over if a deserializer has taken the
     * start of an object for its value.
     */
    @Nullable
    Object read(Object tree, JsonDeserializer<?> deserializer, @Nullable TypeDeserializer types, boolean whole) {
        try (JsonParser parser = buffer(tree).asParser(this.mapper)) {
            DefaultDeserializationContext context = context(parser);
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                return deserializer.getNullValue(context);
            }
            Object value = types == null
                    ? deserializer.deserialize(parser, context)
                    : deserializer.deserializeWithType(parser, context, types);
            Assert.state(parser.nextToken() == null, "The deserializer left a part of its value unread");
            if (whole) {
                context.checkUnresolvedObjectId();
            }
            return value;
        } catch (IOException | RuntimeException ex) {
            throw Jackson2Engine.failure(ex);
        }
    }

    private TokenBuffer buffer(Object tree) throws IOException {
        TokenBuffer buffer = new TokenBuffer(this.mapper, false);
        write(tree, buffer);
        return buffer;
    }

    private static void write(Object value, TokenBuffer out) throws IOException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (int i = 0; i < object.size(); i++) {
                out.writeFieldName(object.name(i));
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
            out.writeEmbeddedObject(value);
        }
    }

    private static void write(Number number, TokenBuffer out) throws IOException {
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

    private static void write(JsonNumber number, TokenBuffer out) throws IOException {
        if (number.isInteger()) {
            out.writeNumber(new BigInteger(number.text()));
        } else if (number.fitsDouble()) {
            out.writeNumber(number.text());
        } else {
            out.writeNumber(new BigDecimal(number.text()));
        }
    }

    /** Takes a finished value as it is, where a deserializer expects one that it has yet to make. */
    static final class FinishedValues extends DeserializationProblemHandler {

        @Override
        public Object handleUnexpectedToken(
                DeserializationContext context, JavaType type, JsonToken token, JsonParser parser, String message)
                throws IOException {
            return finished(parser, type.getRawClass());
        }

        @Override
        public Object handleMissingInstantiator(
                DeserializationContext context,
                Class<?> type,
                ValueInstantiator instantiator,
                JsonParser parser,
                String message)
                throws IOException {
            return finished(parser, type);
        }

        private static Object finished(JsonParser parser, Class<?> type) throws IOException {
            Object value = parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT) ? parser.getEmbeddedObject() : null;

            return value != null && ClassUtils.isAssignableValue(type, value) ? value : NOT_HANDLED;
        }
    }
}
