package io.github.mplus.internal.reply;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A reply whose bytes are all known.
 *
 * @param contentType {@code null} to leave the response's own
 * @param typeIsFixed whether the type holds even against one that the application has set
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copying a body would be a waste.
record BodyReply(int status, @Nullable String contentType, boolean typeIsFixed, byte[] body) implements Reply {

    static final byte[] EMPTY = {};

    BodyReply {
        checkStatus(status);
    }

    static void checkStatus(int status) {
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException("The status of a reply must be from 200 to 599, not " + status);
        }
    }

    @Override
    public void writeTo(HttpServletResponse response) throws IOException {
        writeTo(response, this.status);
    }

    void writeTo(HttpServletResponse response, int sentStatus) throws IOException {
        response.setStatus(sentStatus);
        if (this.status == 204 || this.status == 205 || this.status == 304) {
            return;
        }
        ServletOutputStream out = this.body.length > 0 ? open(response) : null;
        if (this.contentType != null && (this.typeIsFixed || response.getContentType() == null)) {
            response.setContentType(this.contentType);
        }
        boolean measured = Framing.takesLength(response);
        // Tomcat shuts the input when a write reaches the length, and a refused body has yet to be taken off the line.
        if (measured && !refusesBody()) {
            response.setContentLength(this.body.length);
        } else if (response.containsHeader(HttpHeaders.CONTENT_LENGTH)) {
            // That is the length of the data alone, or of a body that has been withdrawn.
            response.setContentLength(-1);
        }
        if (out != null) {
            out.write(this.body);
        }
        if (!measured) {
            Framing.endWithoutLength(response);
        } else if (refusesBody()) {
            response.setContentLength(this.body.length);
        }
    }

    @Override
    public boolean isEmpty() {
        return this.body.length == 0;
    }

    private static ServletOutputStream open(HttpServletResponse response) throws IOException {
        try {
            return response.getOutputStream();
        } catch (IllegalStateException writerIsOpen) {
            Responses.startOver(response);
            return response.getOutputStream();
        }
    }
}
