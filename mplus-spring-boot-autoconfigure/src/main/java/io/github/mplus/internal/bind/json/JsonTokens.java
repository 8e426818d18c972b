package io.github.mplus.internal.bind.json;

/** A document's tokens. Every method throws a {@link JsonFailure} where the document is not JSON. */
public interface JsonTokens extends AutoCloseable {

    /** Moves to the next token. */
    Token next();

    /** Returns the current name, string or number as text. */
    String text();

    /** Returns the length of the current number's text or, if it has an exponent, more than any length. */
    int plainLength();

    /** Returns the current integer as an {@code Integer}, a {@code Long} or, beyond that, a {@link JsonNumber}. */
    Object integer();

    /** Returns the byte at which the current token starts, or -1 if the document is not read as UTF-8. */
    int offset();

    /** Moves to the last token of the current value, and returns the byte after it. */
    int skip();

    /** Returns a syntax error at the current token. */
    JsonFailure unexpected();

    @Override
    void close();

    /** The kinds of token. */
    enum Token {
        START_OBJECT,
        END_OBJECT,
        START_ARRAY,
        END_ARRAY,
        NAME,
        STRING,
        INTEGER,
        DECIMAL,
        TRUE,
        FALSE,
        NULL,
        END;

        /** Returns whether an object or array starts here. */
        public boolean isStart() {
            return this == START_OBJECT || this == START_ARRAY;
        }
    }
}
