package io.github.mplus.internal.json;

import io.github.mplus.internal.json.JsonTokens.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads documents into trees. All documents of one reader share its budget of tokens, which bounds their memory. */
public final class JsonTreeReader {

    private final int maxTokens;

    private int tokensRead;

    public JsonTreeReader(int maxTokens) {
        this.maxTokens = maxTokens;
    }

    public int tokensRead() {
        return this.tokensRead;
    }

    /**
     * Reads a whole document and closes it.
     *
     * @return {@code null} if it holds nothing but white space
     * @throws JsonFailure if it is not one JSON value, or passes a limit
     */
    public @Nullable Object read(JsonTokens tokens, int maxDepth) {
        try (tokens) {
            Token first = tokens.next();
            if (first == Token.END) {
                return null;
            }
            Object value = value(first, tokens, maxDepth);
            if (tokens.next() != Token.END) {
                throw tokens.unexpected();
            }
            return value;
        }
    }

    private Object value(Token token, JsonTokens tokens, int levelsLeft) {
        spend();
        return switch (token) {
            case START_OBJECT -> object(tokens, enter(levelsLeft));
            case START_ARRAY -> array(tokens, enter(levelsLeft));
            case STRING -> tokens.text();
            case INTEGER -> tokens.integer();
            case DECIMAL -> decimal(tokens);
            case TRUE -> true;
            case FALSE -> false;
            case NULL -> JsonNull.INSTANCE;
            default -> throw tokens.unexpected();
        };
    }

    /** It counts twice, since it is held both as it was written and as its type, each as large as another value. */
    private JsonNumber decimal(JsonTokens tokens) {
        spend();
        return new JsonNumber(tokens.text());
    }

    private JsonObject object(JsonTokens tokens, int levelsLeft) {
        JsonObject object = new JsonObject();
        while (tokens.next() == Token.NAME) {
            spend();
            String name = tokens.text();
            object.add(name, value(tokens.next(), tokens, levelsLeft));
        }
        return object;
    }

    private List<Object> array(JsonTokens tokens, int levelsLeft) {
        List<Object> array = new ArrayList<>(2);
        for (Token token = tokens.next(); token != Token.END_ARRAY; token = tokens.next()) {
            array.add(value(token, tokens, levelsLeft));
        }
        return array;
    }

    private int enter(int levelsLeft) {
        if (levelsLeft <= 0) {
            throw JsonFailure.limit(JsonFailure.Reason.TOO_DEEP, null);
        }
        spend();
        return levelsLeft - 1;
    }

    private void spend() {
        if (++this.tokensRead > this.maxTokens) {
            throw JsonFailure.limit(JsonFailure.Reason.TOO_MANY_TOKENS, null);
        }
    }
}
