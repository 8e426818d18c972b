package io.github.mplus;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseCookie;

/**
 * The response's headers, cookies and status, as part of {@link PlusPlus}. Headers can be set until the response is
 * committed, also after a reply; later, they are dropped with a warning that names the hook.
 */
public interface ResponseOperations {

    /**
     * Sets a response header. Control and non-ASCII characters in the value are percent-encoded as UTF-8.
     *
     * @throws IllegalArgumentException if the name is not a valid header name
     */
    PlusPlus respHeader(String name, String value);

    /** Adds a value to a response header, under the rules of {@link #respHeader(String, String)}. */
    PlusPlus addRespHeader(String name, String value);

    /** Returns a response header's first value, if any. */
    @Nullable
    String respHeader(String name);

    /** Returns all values of a response header. */
    List<String> respHeaders(String name);

    /**
     * Sends a session cookie for the whole site: {@code HttpOnly}, {@code SameSite=Lax}, and {@code Secure} over HTTPS.
     * The value may be any text; {@link RequestOperations#cookie(String)} reads it back.
     *
     * @throws IllegalArgumentException if the name is not a valid cookie name
     */
    PlusPlus respCookie(String name, String value);

    /** Sends a cookie exactly as it was built. */
    PlusPlus respCookie(ResponseCookie cookie);

    /** Returns the status so far: that of the reply, if there is one. */
    int status();

    /** Returns the servlet response. Writing to it, or sending an error or redirect through it, counts as a reply. */
    HttpServletResponse response();
}
