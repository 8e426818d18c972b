package io.github.mplus;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * Shapes the body of every error, success code and {@link Envelope}. One bean of this type replaces both built-in formats.
 *
 * <p>If it throws, or its result cannot be written as JSON, that is logged and the client gets a 500.
 */
@FunctionalInterface
public interface ErrorFormat {

    /** Returns the body, which the application's JSON mapper writes. */
    Object body(CodeReply reply, HttpServletRequest request);

    /**
     * Returns the body, for a format that needs more than the reply. mplus calls this method, and by default it calls
     * {@link #body(CodeReply, HttpServletRequest)}.
     *
     * @since 1.1.0
     */
    default Object body(CodeReply reply, HttpServletRequest request, Context context) {
        return body(reply, request);
    }

    /** Returns the body's media type. */
    default MediaType contentType(CodeReply reply, HttpServletRequest request) {
        return MediaType.APPLICATION_JSON;
    }

    /**
     * What the server knows of a reply's circumstances.
     *
     * @since 1.1.0
     */
    interface Context {

        /** Returns the exception that is being answered, if any. Nothing in it is known to be safe to send. */
        @Nullable
        Throwable exception();

        /** Returns the request's id, as the log has it. */
        String requestId();

        /**
         * Returns the id of the reply's code: a number's digits, or a {@linkplain StringCode string code}, for which
         * {@link CodeReply#code()} is only the status.
         *
         * @since 1.2.0
         */
        default String codeId() {
            throw new UnsupportedOperationException(getClass().getName() + " does not implement codeId");
        }
    }
}
