package io.github.mplus.internal.bind.json.jackson3;

import io.github.mplus.internal.bind.json.ConvertedValue;
import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonObject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.JsonTokenId;
import tools.jackson.core.TokenStreamContext;

/** The parser that the mapper reads a body from: the body's own, but for the tokens that {@link JsonEdits} change. */
final class Jackson3Parser extends Jackson3ParserBase implements JsonEdits.Output {

    private final JsonParser source;

    private final JsonEdits edits;

    private @Nullable JsonToken token;

    /** The current name, where the source is not at it. */
    private @Nullable String name;

    private @Nullable Object embedded;

    /** How many objects and arrays of a replacement are open. */
    private int open;

    Jackson3Parser(JsonParser source, JsonEdits edits, Jackson3Context context) {
        super(source, context);
        this.source = source;
        this.edits = edits;
    }

    @Override
    public @Nullable JsonToken nextToken() throws JacksonException {
        if (this.open > 0) {
            return nextOfReplacement();
        }
        this.delegate = this.source;
        this.name = null;
        this.embedded = null;
        this.edits.next(this);
        return this.token;
    }

    @Override
    public void pass() {
        this.token = this.source.currentToken();
    }

    @Override
    public void name(String name) {
        this.token = JsonToken.PROPERTY_NAME;
        this.name = name;
    }

    @Override
    public void replace(Object tree) {
        if (tree instanceof ConvertedValue converted) {
            this.token = JsonToken.VALUE_EMBEDDED_OBJECT;
            this.embedded = Jackson3ConvertedValues.seal(converted);
        } else {
            replay(tree, 1);
        }
    }

    @Override
    public void finish(JsonObject members) {
        replay(members, 2);
    }

    private void replay(Object tree, int tokens) {
        try {
            this.delegate = Jackson3Reader.open(tree, this.context);
            for (int i = 0; i < tokens; i++) {
                nextOfReplacement();
            }
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    private JsonToken nextOfReplacement() throws JacksonException {
        JsonToken next = this.delegate.nextToken();
        this.open += next.isStructStart() ? 1 : (next.isStructEnd() ? -1 : 0);
        this.token = next;
        return next;
    }

    @Override
    public @Nullable JsonToken nextValue() throws JacksonException {
        return nextToken() == JsonToken.PROPERTY_NAME ? nextToken() : this.token;
    }

    @Override
    public JsonParser skipChildren() throws JacksonException {
        int levels = isExpectedStartObjectToken() || isExpectedStartArrayToken() ? 1 : 0;
        while (levels > 0) {
            JsonToken next = Objects.requireNonNull(nextToken());
            levels += next.isStructStart() ? 1 : (next.isStructEnd() ? -1 : 0);
        }
        return this;
    }

    @Override
    public @Nullable JsonToken currentToken() {
        return this.token;
    }

    @Override
    public int currentTokenId() {
        return this.token != null ? this.token.id() : JsonTokenId.ID_NO_TOKEN;
    }

    @Override
    public boolean hasCurrentToken() {
        return this.token != null;
    }

    @Override
    public boolean hasTokenId(int id) {
        return currentTokenId() == id;
    }

    @Override
    public boolean hasToken(JsonToken expected) {
        return this.token == expected;
    }

    @Override
    public boolean isExpectedStartArrayToken() {
        return this.token == JsonToken.START_ARRAY;
    }

    @Override
    public boolean isExpectedStartObjectToken() {
        return this.token == JsonToken.START_OBJECT;
    }

    @Override
    public boolean isExpectedNumberIntToken() {
        return this.token == JsonToken.VALUE_NUMBER_INT;
    }

    @Override
    public void clearCurrentToken() {
        this.token = null;
    }

    @Override
    public String currentName() throws JacksonException {
        return this.name != null ? this.name : this.delegate.currentName();
    }

    @Override
    public String getString() throws JacksonException {
        return this.name != null ? this.name : this.delegate.getString();
    }

    @Override
    public Object getEmbeddedObject() throws JacksonException {
        return this.embedded != null ? this.embedded : this.delegate.getEmbeddedObject();
    }

    /** At a name, the source may already have entered the value. */
    @Override
    public TokenStreamContext streamReadContext() {
        TokenStreamContext current = this.delegate.streamReadContext();
        return this.name != null && this.source.currentToken().isStructStart() ? current.getParent() : current;
    }

    @Override
    public Object currentValue() {
        return streamReadContext().currentValue();
    }

    @Override
    public void assignCurrentValue(Object value) {
        streamReadContext().assignCurrentValue(value);
    }
}
