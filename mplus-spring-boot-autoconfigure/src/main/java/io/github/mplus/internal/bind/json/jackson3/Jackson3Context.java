package io.github.mplus.internal.bind.json.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.InjectableValues;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DeserializationContexts;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializerCache;
import tools.jackson.databind.deser.DeserializerFactory;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The context of one reading. Its deserializers are the mapper's, but are kept apart from those that the application
 * uses, since they take {@linkplain Jackson3ConvertedValues converted values}. Not derived for Jackson 2.
 */
@SuppressWarnings("unchecked") // Jackson's own readTree narrows the type that it implements.
final class Jackson3Context extends DeserializationContextExt {

    private Jackson3Context(
            TokenStreamFactory streams,
            DeserializerFactory factory,
            DeserializerCache cache,
            DeserializationConfig config,
            @Nullable InjectableValues values) {
        super(streams, factory, cache, config, null, values);
    }

    /** Returns the context that all others for a mapper are made from. */
    static Jackson3Context of(ObjectMapper mapper) {
        ObjectMapper twin =
                mapper.rebuild().deserializationContexts(new Contexts()).build();
        try (JsonParser parser = twin.createParser("")) {
            return (Jackson3Context) parser.objectReadContext();
        }
    }

    Jackson3Context with(DeserializationConfig config) {
        return new Jackson3Context(this._streamFactory, this._factory, this._cache, config, this._injectableValues);
    }

    /** Returns the context in which to read from a parser. */
    Jackson3Context reading(JsonParser parser) {
        assignParser(parser);
        return this;
    }

    JsonParser open(byte[] utf8) {
        return this._streamFactory.createParser(this, utf8);
    }

    JsonParser open(String text) {
        return this._streamFactory.createParser(this, text);
    }

    JsonParser open(TokenBuffer buffer) {
        return buffer.asParser(this);
    }

    TokenBuffer newBuffer() {
        return TokenBuffer.forGeneration();
    }

    @Override
    public @Nullable ValueDeserializer<?> handlePrimaryContextualization(
            @Nullable ValueDeserializer<?> found, BeanProperty property, JavaType type) {
        return found == null
                ? null
                : Jackson3ConvertedValues.around(
                        super.handlePrimaryContextualization(Jackson3ConvertedValues.within(found), property, type),
                        type);
    }

    @Override
    public @Nullable ValueDeserializer<?> handleSecondaryContextualization(
            @Nullable ValueDeserializer<?> found, BeanProperty property, JavaType type) {
        return found == null
                ? null
                : Jackson3ConvertedValues.around(
                        super.handleSecondaryContextualization(Jackson3ConvertedValues.within(found), property, type),
                        type);
    }

    private static final class Contexts extends DeserializationContexts {

        Contexts() {}

        Contexts(TokenStreamFactory streams, DeserializerFactory factory, DeserializerCache cache) {
            super(streams, factory, cache);
        }

        @Override
        protected DeserializationContexts forMapper(
                Object mapper, TokenStreamFactory streams, DeserializerFactory factory, DeserializerCache cache) {
            return new Contexts(streams, factory, cache);
        }

        @Override
        public DeserializationContextExt createContext(
                DeserializationConfig config, FormatSchema schema, InjectableValues values) {
            return new Jackson3Context(this._streamFactory, this._deserializerFactory, this._cache, config, values);
        }
    }
}
