package io.github.mplus;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.MediaType;

/**
 * Shapes the body of every error and of every success code. One bean of this type replaces both built-in formats.
 *
 * <p>If it throws, or its result cannot be written as JSON, that is logged and the client gets a 500.
 */
@FunctionalInterface
public interface ErrorFormat {

    /** Returns the body, which the application's JSON mapper writes. */
    Object body(CodeReply reply, HttpServletRequest request);

    /** Returns the body's media type. */
    default MediaType contentType(CodeReply reply, HttpServletRequest request) {
        return MediaType.APPLICATION_JSON;
    }
}
