package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.BoundedTokens;
import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts a JSON body while the mapper reads it. Objects and arrays are followed token by token; a value that needs a
 * closer look goes through {@link Shape#convert} on its own. It gives up at the first fault, and names none.
 */
final class JsonStream implements JsonEdits {

    /** Stands for the current token, as it was sent. */
    static final Object AS_SENT = new Object();

    final BoundedTokens tokens;

    final Conversion conversion;

    /** Checks what follows the model's last token. */
    private @Nullable Runnable ending;

    private @Nullable Level level;

    /** The value that follows the name which the mapper has just been given. */
    private @Nullable Object waiting = AS_SENT;

    private @Nullable RuntimeException failure;

    /** Starts at the token with which a model's own level opens. */
    JsonStream(BoundedTokens tokens, Level root, Conversion conversion, Runnable ending) {
        this.tokens = tokens;
        this.level = root;
        this.conversion = conversion;
        this.ending = ending;
    }

    @Override
    public void next(Output output) {
        // A deserializer may catch anything, and read on.
        if (this.failure != null) {
            throw this.failure;
        }
        try {
            Object value = this.waiting;
            if (value != null) {
                this.waiting = null;
                give(value, output);
            } else if (this.level != null) {
                this.level.next(this, output);
            } else {
                end();
                output.pass();
            }
        } catch (RuntimeException ex) {
            this.failure = ex;
            throw ex;
        }
    }

    /** Returns what this has thrown at the mapper, if anything. */
    @Nullable
    RuntimeException failure() {
        return this.failure;
    }

    /** Returns whether the value that starts with a token goes on as it was sent, at least as far as that token. */
    boolean passes(Shape shape, Token token) {
        if (!token.isStart()) {
            return shape.takes(token, this.tokens.source());
        }
        Level inner = shape.open(token, this.conversion);
        if (inner != null) {
            inner.outer = this.level;
            this.level = inner;
        }
        return inner != null;
    }

    /** Returns what the mapper is to be given for the value that starts with a token. */
    Object value(Shape shape, Token token) {
        if (passes(shape, token)) {
            return AS_SENT;
        }
        Object sent = this.tokens.value(token);
        Object value = outcome(token, sent, this.conversion.convert(shape, sent));
        require(value != null);
        return Objects.requireNonNull(value);
    }

    /** Returns what the mapper is to be given for a value that has been read and converted, if anything. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object outcome(Token token, Object sent, @Nullable Object converted) {
        require(!this.conversion.hasFailed());
        return converted == sent && !token.isStart() ? AS_SENT : converted;
    }

    /** Gives the mapper a name, and then a value. */
    void member(String name, Object value, Output output) {
        this.waiting = value;
        output.name(name);
    }

    @SuppressWarnings("ReferenceEquality")
    void give(Object value, Output output) {
        if (value == AS_SENT) {
            output.pass();
        } else {
            output.replace(value);
        }
    }

    /** Puts another reader in charge of the current level or, given none, leaves that level. */
    void replaceLevel(@Nullable Level other) {
        Level outer = Objects.requireNonNull(this.level).outer;
        if (other != null) {
            other.outer = outer;
        }
        this.level = other != null ? other : outer;
    }

    void require(boolean fits) {
        if (!fits) {
            throw JsonFailure.mapping(List.of(), null);
        }
    }

    private void end() {
        Runnable check = this.ending;
        this.ending = null;
        if (check != null) {
            check.run();
        }
    }

    /** Reads one object or array. */
    abstract static class Level {

        private @Nullable Level outer;

        /** Moves on by one token of the mapper's. */
        abstract void next(JsonStream stream, Output output);
    }
}
