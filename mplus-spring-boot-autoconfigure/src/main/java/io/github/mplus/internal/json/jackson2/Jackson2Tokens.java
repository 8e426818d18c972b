package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.mplus.internal.json.JsonFailure;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.json.JsonTokens;
import java.io.IOException;

/** The tokens of a Jackson 2 parser. */
final class Jackson2Tokens implements JsonTokens {

    private final JsonParser parser;

    Jackson2Tokens(JsonParser parser) {
        this.parser = parser;
    }

    @Override
    public Token next() {
        JsonToken token;
        try {
            token = this.parser.nextToken();
        } catch (IOException ex) {
            throw Jackson2Engine.failure(ex);
        }
        if (token == null) {
            return Token.END;
        }
        return switch (token) {
            case START_OBJECT -> Token.START_OBJECT;
            case END_OBJECT -> Token.END_OBJECT;
            case START_ARRAY -> Token.START_ARRAY;
            case END_ARRAY -> Token.END_ARRAY;
            case FIELD_NAME -> Token.NAME;
            case VALUE_STRING -> Token.STRING;
            case VALUE_NUMBER_INT -> Token.INTEGER;
            case VALUE_NUMBER_FLOAT -> Token.DECIMAL;
            case VALUE_TRUE -> Token.TRUE;
            case VALUE_FALSE -> Token.FALSE;
            case VALUE_NULL -> Token.NULL;
            default -> throw unexpected();
        };
    }

    @Override
    public String text() {
        try {
            return this.parser.getText();
        } catch (IOException ex) {
            throw Jackson2Engine.failure(ex);
        }
    }

    @Override
    public Object integer() {
        try {
            boolean big = this.parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER;
            return big ? new JsonNumber(text()) : this.parser.getNumberValue();
        } catch (IOException ex) {
            throw Jackson2Engine.failure(ex);
        }
    }

    @Override
    public JsonFailure unexpected() {
        JsonLocation place = this.parser.currentTokenLocation();
        return JsonFailure.syntax(place.getLineNr(), place.getColumnNr(), null);
    }

    @Override
    public void close() {
        try {
            this.parser.close();
        } catch (IOException ex) {
            throw Jackson2Engine.failure(ex);
        }
    }
}
