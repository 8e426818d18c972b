package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A reply that has been decided on, but not yet written. */
public interface Reply {

    int status();

    void writeTo(HttpServletResponse response) throws IOException;

    /** Returns whether it is nothing but a status. */
    default boolean isEmpty() {
        return false;
    }

    /** Returns whether it turns down a request's body unread. */
    default boolean refusesBody() {
        return status() == 413 || status() == 415 || status() == 503;
    }
}
