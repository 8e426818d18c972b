package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;

/** A redirect. Unlike {@code sendRedirect} it leaves the location as it is. */
record RedirectReply(int status, String location) implements Reply {

    RedirectReply {
        Assert.isTrue(status >= 300 && status <= 399, () -> "The status of a redirect must be a 3xx, not " + status);
    }

    @Override
    public void writeTo(HttpServletResponse response) {
        response.setStatus(this.status);
        response.setHeader(HttpHeaders.LOCATION, this.location);
        if (Framing.takesLength(response)) {
            response.setContentLength(0);
        }
    }
}
