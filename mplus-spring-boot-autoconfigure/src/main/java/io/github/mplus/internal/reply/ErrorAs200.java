package io.github.mplus.internal.reply;

import org.springframework.web.filter.ServerHttpObservationFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.http.HttpHeaders;

/** An error that the client gets as a 200. Within the server it keeps its own status. */
record ErrorAs200(BodyReply error, HttpServletRequest request) implements Reply {

    @Override
    public int status() {
        return this.error.status();
    }

    @Override
    public void writeTo(HttpServletResponse response) throws IOException {
        ServerHttpObservationFilter.findObservationContext(this.request)
                .ifPresent(observed -> observed.setResponse(new Observed(response, status())));
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        this.error.writeTo(response, HttpServletResponse.SC_OK);
    }

    /** The response as metrics and traces see it. */
    private static final class Observed extends HttpServletResponseWrapper {

        private final int status;

        Observed(HttpServletResponse response, int status) {
            super(response);
            this.status = status;
        }

        @Override
        public int getStatus() {
            return this.status;
        }
    }
}
