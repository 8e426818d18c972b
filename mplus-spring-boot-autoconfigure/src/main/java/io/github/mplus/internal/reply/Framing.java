package io.github.mplus.internal.reply;

import io.github.mplus.internal.support.Overrides;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;

/** Tells the client where a body ends. */
final class Framing {

    /** Spring's own wrappers, such as Spring Security's and that for ETags, pass a body on as it is. */
    private static final ClassValue<Boolean> TAKES_OUTPUT = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type != GuardedResponse.class
                    && Overrides.any(type, name -> name.equals("getOutputStream") || name.equals("getWriter"));
        }
    };

    private Framing() {}

    /** Returns whether the client gets the bytes as they are written, so that their number can be declared. */
    static boolean takesLength(HttpServletResponse response) {
        for (ServletResponse it = response; it instanceof ServletResponseWrapper wrapper; it = wrapper.getResponse()) {
            if (TAKES_OUTPUT.get(wrapper.getClass())) {
                return false;
            }
        }
        return !isChunked(response);
    }

    /** Ends a body without a length. A container that still held all of it would add one, beside the other header. */
    static void endWithoutLength(HttpServletResponse response) throws IOException {
        if (isChunked(response)) {
            response.flushBuffer();
        }
    }

    private static boolean isChunked(HttpServletResponse response) {
        return response.containsHeader(HttpHeaders.TRANSFER_ENCODING);
    }
}
