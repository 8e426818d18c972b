package io.github.mplus.internal.bind.json.jackson3;

import io.github.mplus.internal.bind.json.ConvertedValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.util.RawValue;

/** Takes a {@link ConvertedValue} value past the deserializer that would have made it. Any other token goes to that one. */
final class Jackson3ConvertedValues extends DelegatingDeserializer {

    /** Does the same for the deserializers that are left unwrapped, when they find that they cannot read the value. */
    static final DeserializationProblemHandler HANDLER = new DeserializationProblemHandler() {

        @Override
        public Object handleUnexpectedToken(
                DeserializationContext context, JavaType type, JsonToken token, JsonParser parser, String message)
                throws JacksonException {
            return Objects.requireNonNullElse(converted(parser), NOT_HANDLED);
        }

        @Override
        public Object handleWeirdNativeValue(
                DeserializationContext context, JavaType type, Object value, JsonParser parser)
                throws JacksonException {
            return Objects.requireNonNullElse(converted(parser), NOT_HANDLED);
        }
    };

    private Jackson3ConvertedValues(ValueDeserializer<?> deserializer, Class<?> type) {
        super(deserializer.handledType() != null ? deserializer : new Jackson3Typed(deserializer, type));
    }

    /** Jackson tells its own deserializers of objects, containers and plain tokens by their classes, so those stay. */
    static @Nullable ValueDeserializer<?> around(@Nullable ValueDeserializer<?> deserializer, @Nullable JavaType type) {
        if (deserializer == null
                || type == null
                || type.isContainerType()
                || type.isReferenceType()
                || deserializer instanceof BeanDeserializerBase) {
            return deserializer;
        }
        Class<?> raw = type.getRawClass();
        boolean token = raw == String.class
                || raw == Object.class
                || ClassUtils.isPrimitiveOrWrapper(raw)
                || Number.class.isAssignableFrom(raw);
        boolean made =
                raw.isEnum() || raw == MultipartFile.class || raw.getName().startsWith("java.");
        return (made && !token) || !isJacksons(deserializer)
                ? new Jackson3ConvertedValues(deserializer, raw)
                : deserializer;
    }

    /** Returns the deserializer as the mapper has found it. */
    static ValueDeserializer<?> within(ValueDeserializer<?> deserializer) {
        ValueDeserializer<?> inner =
                deserializer instanceof Jackson3ConvertedValues wrapper ? wrapper._delegatee : deserializer;
        return inner instanceof Jackson3Typed typed ? typed.getDelegatee() : inner;
    }

    static boolean isJacksons(Object deserializer) {
        return deserializer.getClass().getName().startsWith("tools.jackson.");
    }

    /** Returns the embedded object that stands for a value. */
    static Object seal(ConvertedValue converted) {
        return new Sealed(converted.value());
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> deserializer) {
        return new Jackson3ConvertedValues(within(deserializer), handledType());
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) throws JacksonException {
        Object value = converted(parser);
        return value != null ? value : this._delegatee.deserialize(parser, context);
    }

    private static @Nullable Object converted(JsonParser parser) throws JacksonException {
        return parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT) && parser.getEmbeddedObject() instanceof Sealed sealed
                ? sealed.rawValue()
                : null;
    }

    /** Jackson serializes an embedded object whenever it copies tokens, unless that is a raw value. */
    private static final class Sealed extends RawValue {

        Sealed(Object value) {
            super(value, false);
        }
    }
}
