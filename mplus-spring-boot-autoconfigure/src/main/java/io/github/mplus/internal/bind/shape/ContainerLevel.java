package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Streams a list, a map or an untyped object: anything whose values all have one shape. */
final class ContainerLevel extends JsonStream.Level {

    private final Shape element;

    private final boolean takesNull;

    private final UnaryOperator<@Nullable String> keys;

    private final boolean takesRepeatedKeys;

    private @Nullable String firstKey;

    private @Nullable Set<String> otherKeys;

    private ContainerLevel(
            Shape element, boolean takesNull, UnaryOperator<@Nullable String> keys, boolean takesRepeatedKeys) {
        this.element = element;
        this.takesNull = takesNull;
        this.keys = keys;
        this.takesRepeatedKeys = takesRepeatedKeys;
    }

    static ContainerLevel ofList(Shape element, boolean takesNull) {
        return new ContainerLevel(element, takesNull, UnaryOperator.identity(), true);
    }

    /** Returns the level of a map; {@code keys} gives a key as the mapper needs it, or {@code null} if it does not fit. */
    static ContainerLevel ofMap(Shape value, UnaryOperator<@Nullable String> keys, boolean takesRepeatedKeys) {
        return new ContainerLevel(value, true, keys, takesRepeatedKeys);
    }

    @Override
    void next(JsonStream stream, JsonEdits.Output output) {
        Token token = stream.tokens.next();
        if (token == Token.END_OBJECT || token == Token.END_ARRAY) {
            stream.replaceLevel(null);
            output.pass();
        } else if (token == Token.NAME) {
            String sent = stream.tokens.source().text();
            String key = this.keys.apply(sent);
            stream.require(key != null && (this.takesRepeatedKeys || isNew(key)));
            if (sent.equals(key)) {
                output.pass();
            } else {
                output.name(Objects.requireNonNull(key));
            }
        } else {
            Object value = stream.value(this.element, token);
            stream.require(this.takesNull || (token != Token.NULL && value != JsonNull.INSTANCE));
            stream.give(value, output);
        }
    }

    private boolean isNew(String key) {
        if (this.firstKey == null) {
            this.firstKey = key;
            return true;
        }
        if (this.otherKeys == null) {
            this.otherKeys = new HashSet<>();
        }
        return !key.equals(this.firstKey) && this.otherKeys.add(key);
    }
}
