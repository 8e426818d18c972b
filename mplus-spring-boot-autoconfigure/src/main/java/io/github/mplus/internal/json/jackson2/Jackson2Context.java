package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A context that keeps finished values as they are. Jackson 2, unlike 3, serializes them whenever it puts tokens aside,
 * as for unwrapped properties, and would then read a date in a format in which it was not written.
 */
final class Jackson2Context extends DefaultDeserializationContext {

    private final DefaultDeserializationContext blueprint;

    Jackson2Context(
            DefaultDeserializationContext blueprint,
            DeserializationConfig config,
            @Nullable JsonParser parser,
            @Nullable InjectableValues values) {
        super(blueprint, config, parser, values);
        this.blueprint = blueprint;
    }

    @Override
    public TokenBuffer bufferForInputBuffering(JsonParser parser) {
        return new TokenBuffer(parser, this) {
            @Override
            public void writeObject(Object value) throws IOException {
                writeEmbeddedObject(value);
            }
        };
    }

    @Override
    public DefaultDeserializationContext createInstance(
            DeserializationConfig config, JsonParser parser, InjectableValues values) {
        return new Jackson2Context(this.blueprint, config, parser, values);
    }

    @Override
    public DefaultDeserializationContext createDummyInstance(DeserializationConfig config) {
        return this.blueprint.createDummyInstance(config);
    }

    @Override
    public DefaultDeserializationContext with(DeserializerFactory factory) {
        return this.blueprint.with(factory);
    }

    @Override
    public DefaultDeserializationContext withCaches(CacheProvider caches) {
        return this.blueprint.withCaches(caches);
    }
}
