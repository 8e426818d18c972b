package io.github.mplus.internal.bind.json;

import io.github.mplus.internal.bind.json.JsonTokens.Token;
import java.util.ArrayList;
import java.util.List;

/** A document's tokens within limits on their number and depth. Beyond one, reading throws a {@link JsonFailure}. */
public final class BoundedTokens implements AutoCloseable {

    private final JsonTokens source;

    private final int maxTokens;

    private int levelsLeft;

    private int count;

    public BoundedTokens(JsonTokens source, int maxTokens, int maxDepth) {
        this.source = source;
        this.maxTokens = maxTokens;
        this.levelsLeft = maxDepth;
    }

    /** Returns the tokens for a look at the current one. */
    public JsonTokens source() {
        return this.source;
    }

    /** Returns how many tokens have been read. A decimal counts twice: a tree holds both its text and its value. */
    public int count() {
        return this.count;
    }

    /** Moves to the next token. */
    public Token next() {
        Token token = this.source.next();
        if (token == Token.END) {
            return token;
        }
        this.count += token == Token.DECIMAL ? 2 : 1;
        if (this.count > this.maxTokens) {
            throw JsonFailure.limit(JsonFailure.Reason.TOO_MANY_TOKENS, null);
        }
        if (token == Token.END_OBJECT || token == Token.END_ARRAY) {
            this.levelsLeft++;
        } else if (token.isStart() && --this.levelsLeft < 0) {
            throw JsonFailure.limit(JsonFailure.Reason.TOO_DEEP, null);
        }
        return token;
    }

    /** Moves to the next token, which has to be this one. */
    public void expect(Token token) {
        if (next() != token) {
            throw this.source.unexpected();
        }
    }

    /** Reads the value that starts with the current token into a tree. */
    public Object value(Token token) {
        return switch (token) {
            case START_OBJECT -> members(next(), new JsonObject());
            case START_ARRAY -> elements();
            case STRING -> this.source.text();
            case INTEGER -> this.source.integer();
            case DECIMAL -> new JsonNumber(this.source.text());
            case TRUE -> true;
            case FALSE -> false;
            case NULL -> JsonNull.INSTANCE;
            default -> throw this.source.unexpected();
        };
    }

    /** Adds the rest of an object, from the current token on, to its members so far. */
    public JsonObject members(Token current, JsonObject object) {
        for (Token token = current; token == Token.NAME; token = next()) {
            String name = this.source.text();
            object.add(name, value(next()));
        }
        return object;
    }

    /** Moves to the end of the value that starts with the current token. */
    public void skip(Token token) {
        int outside = token.isStart() ? this.levelsLeft + 1 : this.levelsLeft;
        while (this.levelsLeft < outside) {
            next();
        }
    }

    @Override
    public void close() {
        this.source.close();
    }

    private List<Object> elements() {
        List<Object> elements = new ArrayList<>(2);
        for (Token token = next(); token != Token.END_ARRAY; token = next()) {
            elements.add(value(token));
        }
        return elements;
    }
}
