package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;

/** A reply to {@code HEAD}, whose handler may have given the length of what a {@code GET} would send. */
record HeadReply(Reply reply) implements Reply {

    static Reply around(Reply reply, HttpServletRequest request) {
        return isHead(request) ? new HeadReply(reply) : reply;
    }

    static boolean isHead(HttpServletRequest request) {
        return "HEAD".equals(request.getMethod());
    }

    @Override
    public int status() {
        return this.reply.status();
    }

    @Override
    public void writeTo(HttpServletResponse response) throws IOException {
        if (response.containsHeader(HttpHeaders.CONTENT_LENGTH)) {
            response.setStatus(status());
        } else {
            this.reply.writeTo(response);
        }
    }
}
