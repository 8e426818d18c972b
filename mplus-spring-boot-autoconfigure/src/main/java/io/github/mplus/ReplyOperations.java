package io.github.mplus;

import org.jspecify.annotations.Nullable;

/**
 * The replies of {@link PlusPlus}. The first reply stands: a later one, or a value returned after it, is dropped with
 * a warning. A status outside 200 to 599 is an {@link IllegalArgumentException}.
 */
public interface ReplyOperations {

    /** Replies 200 with JSON; {@code null} gives <code>{}</code>. */
    default void jsonOk(@Nullable Object data) {
        json(data, 200);
    }

    /**
     * Replies with JSON, as the application's mapper writes {@code data} now; {@code null} gives <code>{}</code>.
     *
     * @throws IllegalStateException if the data cannot be written, which the client sees as a 500
     */
    void json(@Nullable Object data, int status);

    /**
     * Sets the message of this request's {@link Envelope}, which is sent as it is. Call it before the reply: before
     * {@link #json}, or before the handler returns. Errors keep their own texts.
     *
     * @since 1.2.0
     */
    default PlusPlus successText(String text) {
        throw ForeignImplementation.lacks("successText", this);
    }

    /** Replies with UTF-8 {@code text/plain}. */
    void plain(String text, int status);

    /** Replies 302; see {@link #redirect(String, int)}. */
    default void redirect(String uri) {
        redirect(uri, 302);
    }

    /**
     * Replies with a {@code Location}. Characters that a URI cannot hold are escaped; no context path is added.
     *
     * @throws IllegalArgumentException if the status is not a 3xx
     */
    void redirect(String uri, int status);

    /** Replies with a registered code; see {@link #callbackByCode(int, Object)}. */
    default void callbackByCode(int code) {
        callbackByCode(code, null);
    }

    /**
     * Replies with a registered code's status and text, or through its callback. A code that is not registered gives a
     * 500 and a log line.
     *
     * @param data a map or object that fills the text's placeholders and is sent as {@code data}
     */
    void callbackByCode(int code, @Nullable Object data);

    /**
     * Replies with a code that needs no registration; see {@link #callbackByCode(Code, Object)}.
     *
     * @since 1.1.0
     */
    default void callbackByCode(Code code) {
        callbackByCode(code, null);
    }

    /**
     * Replies with a code that needs no registration. What is registered for its number comes first.
     *
     * @param data a map or object that fills the text's placeholders and is sent as {@code data}
     * @since 1.1.0
     */
    default void callbackByCode(Code code, @Nullable Object data) {
        callbackByCode(code.code(), data);
    }
}
