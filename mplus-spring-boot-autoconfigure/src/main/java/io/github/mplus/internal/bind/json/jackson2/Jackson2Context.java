package io.github.mplus.internal.bind.json.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The context of one reading. Its deserializers are the mapper's, but are kept apart from those that the application
 * uses, since they take {@linkplain Jackson2ConvertedValues converted values}.
 */
final class Jackson2Context extends DefaultDeserializationContext {

    private final ObjectMapper mapper;

    /** A copy has a cache of its own. */
    private Jackson2Context(ObjectMapper mapper) {
        super((DefaultDeserializationContext) mapper.getDeserializationContext());
        this.mapper = mapper;
    }

    private Jackson2Context(
            Jackson2Context source,
            DeserializationConfig config,
            @Nullable JsonParser parser,
            @Nullable InjectableValues values) {
        super(source, config, parser, values);
        this.mapper = source.mapper;
    }

    /** Returns the context that all others for a mapper are made from. */
    static Jackson2Context of(ObjectMapper mapper) {
        return new Jackson2Context(mapper);
    }

    Jackson2Context with(DeserializationConfig config) {
        return new Jackson2Context(this, config, null, this.mapper.getInjectableValues());
    }

    /** Returns the context in which to read from a parser. */
    Jackson2Context reading(JsonParser parser) {
        return new Jackson2Context(this, this._config, parser, this._injectableValues);
    }

    JsonParser open(byte[] utf8) throws IOException {
        return this.mapper.createParser(utf8);
    }

    JsonParser open(String text) throws IOException {
        return this.mapper.createParser(text);
    }

    JsonParser open(TokenBuffer buffer) {
        return buffer.asParser(this.mapper);
    }

    TokenBuffer newBuffer() {
        return new TokenBuffer(this.mapper, false);
    }

    @Override
    public @Nullable JsonDeserializer<?> handlePrimaryContextualization(
            @Nullable JsonDeserializer<?> found, BeanProperty property, JavaType type) throws JsonMappingException {
        return found == null
                ? null
                : Jackson2ConvertedValues.around(
                        super.handlePrimaryContextualization(Jackson2ConvertedValues.within(found), property, type),
                        type);
    }

    @Override
    public @Nullable JsonDeserializer<?> handleSecondaryContextualization(
            @Nullable JsonDeserializer<?> found, BeanProperty property, JavaType type) throws JsonMappingException {
        return found == null
                ? null
                : Jackson2ConvertedValues.around(
                        super.handleSecondaryContextualization(Jackson2ConvertedValues.within(found), property, type),
                        type);
    }

    @Override
    public DefaultDeserializationContext createInstance(
            DeserializationConfig config, JsonParser parser, InjectableValues values) {
        return new Jackson2Context(this, config, parser, values);
    }

    @Override
    public DefaultDeserializationContext createDummyInstance(DeserializationConfig config) {
        return with(config);
    }

    @Override
    public DefaultDeserializationContext with(DeserializerFactory factory) {
        throw new UnsupportedOperationException("Only a mapper's own context is configured");
    }

    @Override
    public DefaultDeserializationContext withCaches(CacheProvider caches) {
        throw new UnsupportedOperationException("Only a mapper's own context is configured");
    }
}
