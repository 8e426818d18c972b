package io.github.mplus;

import org.jspecify.annotations.Nullable;

/**
 * Answers the request with a registered code, as {@link PlusPlus#callbackByCode(int, Object)} does, from any depth and
 * on any route. A code that is not registered gives a 500 and a log line. The cause is never sent to the client.
 */
public class CodeException extends RuntimeException {

    private final int code;

    private final transient @Nullable Object data;

    /** Creates an exception for a code. */
    public CodeException(int code) {
        this(code, null, null);
    }

    /** Creates an exception with data, which fills the text's placeholders and is sent as {@code data}. */
    public CodeException(int code, @Nullable Object data) {
        this(code, data instanceof Throwable ? null : data, data instanceof Throwable cause ? cause : null);
    }

    /** Creates an exception with a cause. */
    public CodeException(int code, @Nullable Throwable cause) {
        this(code, null, cause);
    }

    /** Creates an exception with data and a cause. */
    public CodeException(int code, @Nullable Object data, @Nullable Throwable cause) {
        super("Code " + code, cause);
        this.code = code;
        this.data = data;
    }

    /** Returns the code. */
    public int code() {
        return this.code;
    }

    /** Returns the data, if any. */
    public @Nullable Object data() {
        return this.data;
    }
}
