package io.github.mplus.internal.bind.json.jackson3;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.AccessPattern;

/** Says which type a deserializer handles. Few of an application's own do, and Jackson delegates to no other. */
final class Jackson3Typed extends ValueDeserializer<Object> {

    private final ValueDeserializer<Object> deserializer;

    private final Class<?> type;

    @SuppressWarnings("unchecked")
    Jackson3Typed(ValueDeserializer<?> deserializer, Class<?> type) {
        this.deserializer = (ValueDeserializer<Object>) deserializer;
        this.type = type;
    }

    @Override
    public Class<?> handledType() {
        return this.type;
    }

    @Override
    public ValueDeserializer<?> getDelegatee() {
        return this.deserializer;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) throws JacksonException {
        return this.deserializer.deserialize(parser, context);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context, Object into) throws JacksonException {
        return this.deserializer.deserialize(parser, context, into);
    }

    @Override
    public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types)
            throws JacksonException {
        return this.deserializer.deserializeWithType(parser, context, types);
    }

    @Override
    public Object getNullValue(DeserializationContext context) throws DatabindException {
        return this.deserializer.getNullValue(context);
    }

    @Override
    public Object getAbsentValue(DeserializationContext context) throws DatabindException {
        return this.deserializer.getAbsentValue(context);
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) throws DatabindException {
        return this.deserializer.getEmptyValue(context);
    }

    @Override
    public AccessPattern getNullAccessPattern() {
        return this.deserializer.getNullAccessPattern();
    }

    @Override
    public AccessPattern getEmptyAccessPattern() {
        return this.deserializer.getEmptyAccessPattern();
    }

    @Override
    public LogicalType logicalType() {
        return this.deserializer.logicalType();
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
        return this.deserializer.supportsUpdate(config);
    }
}
