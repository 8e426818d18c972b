package io.github.mplus.internal.bind.json.jackson3;

import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonTokens;
import java.math.BigInteger;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/** The tokens of a Jackson 3 parser. */
final class Jackson3Tokens implements JsonTokens {

    private final JsonParser parser;

    Jackson3Tokens(JsonParser parser) {
        this.parser = parser;
    }

    JsonParser parser() {
        return this.parser;
    }

    @Override
    public Token next() {
        JsonToken token;
        try {
            token = this.parser.nextToken();
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
        if (token == null) {
            return Token.END;
        }
        return switch (token) {
            case START_OBJECT -> Token.START_OBJECT;
            case END_OBJECT -> Token.END_OBJECT;
            case START_ARRAY -> Token.START_ARRAY;
            case END_ARRAY -> Token.END_ARRAY;
            case PROPERTY_NAME -> Token.NAME;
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
            return this.parser.getString();
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    @Override
    public int plainLength() {
        try {
            int length = this.parser.getStringLength();
            if (this.parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                char[] text = this.parser.getStringCharacters();
                int offset = this.parser.getStringOffset();
                for (int i = offset; i < offset + length; i++) {
                    if (text[i] > '9') {
                        return Integer.MAX_VALUE;
                    }
                }
            }
            return length;
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    @Override
    public Object integer() {
        try {
            Number number = this.parser.getNumberValue();
            boolean negativeZero = number.longValue() == 0 && plainLength() > 1;
            return number instanceof BigInteger || negativeZero ? new JsonNumber(text()) : number;
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    @Override
    public int offset() {
        return (int) this.parser.currentTokenLocation().getByteOffset();
    }

    @Override
    public int skip() {
        try {
            this.parser.skipChildren().finishToken();
            return (int) this.parser.currentLocation().getByteOffset();
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    @Override
    public JsonFailure unexpected() {
        TokenStreamLocation place = this.parser.currentTokenLocation();
        return JsonFailure.syntax(place.getLineNr(), place.getColumnNr(), null);
    }

    @Override
    public void close() {
        try {
            this.parser.close();
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }
}
