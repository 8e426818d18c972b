package io.github.mplus.internal.bind.json.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;

/** Leads back to this parser the older names of its methods, with which Jackson 2's delegate would go past it. */
@SuppressWarnings("deprecation")
abstract class Jackson2ParserBase extends JsonParserDelegate {

    final Jackson2Context context;

    Jackson2ParserBase(JsonParser source, Jackson2Context context) {
        super(source);
        this.context = context;
    }

    @Override
    public JsonToken getCurrentToken() {
        return currentToken();
    }

    @Override
    public int getCurrentTokenId() {
        return currentTokenId();
    }

    @Override
    public String getCurrentName() throws IOException {
        return currentName();
    }

    @Override
    public Object getCurrentValue() {
        return currentValue();
    }

    @Override
    public void setCurrentValue(Object value) {
        assignCurrentValue(value);
    }
}
