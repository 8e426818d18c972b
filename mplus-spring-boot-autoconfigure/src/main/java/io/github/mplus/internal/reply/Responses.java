package io.github.mplus.internal.reply;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Looks into a response, and clears what an abandoned reply has left in one that is not yet committed. */
public final class Responses {

    /** These describe one body, and would garble or cache another. */
    private static final List<String> OF_THE_BODY = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.TRANSFER_ENCODING,
            HttpHeaders.CONTENT_ENCODING,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.CONTENT_RANGE,
            HttpHeaders.ETAG,
            HttpHeaders.LAST_MODIFIED);

    private static final List<String> OF_A_SUCCESS = Stream.concat(
                    OF_THE_BODY.stream(), Stream.of(HttpHeaders.LOCATION, HttpHeaders.CONTENT_LOCATION))
            .toList();

    private Responses() {}

    /**
     * Drops the body so far and its headers, and the {@code Location} of a success or a redirect. All other headers
     * stay, such as those for CORS, cookies and authentication.
     */
    public static void discardBody(HttpServletResponse response) {
        int status = response.getStatus();
        discard(response, status > 200 && status < 400 ? OF_A_SUCCESS : OF_THE_BODY);
    }

    /** Returns whether the response has no body, nor a type for one. */
    public static boolean isBlank(HttpServletResponse response) {
        return response.getContentType() == null && !hasOutput(response);
    }

    /** Returns whether anything has been written. Only a change of the buffer's size is specified to tell. */
    public static boolean hasOutput(ServletResponse response) {
        if (response.isCommitted()) {
            return true;
        }
        try {
            response.setBufferSize(response.getBufferSize());
            return false;
        } catch (IllegalStateException hasContent) {
            return true;
        }
    }

    /** Returns the container's own response. */
    public static ServletResponse unwrap(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper ? unwrap(wrapper.getResponse()) : response;
    }

    /** Drops a reply that has begun, and puts an earlier status in place of any but an error's. */
    public static void withdraw(HttpServletResponse response, int status) {
        discard(response, OF_A_SUCCESS);
        if (response.getStatus() < 400) {
            response.setStatus(status);
        }
    }

    private static void discard(HttpServletResponse response, List<String> headers) {
        for (String name : headers) {
            if (response.containsHeader(name)) {
                startOver(response, headers);
                forbidCaching(response);
                return;
            }
        }
        // The next body may need the stream where this one had the writer.
        if (hasOutput(response)) {
            startOver(response, headers);
        } else {
            response.resetBuffer();
        }
    }

    /** Leave to cache was meant for the abandoned body, and would keep an error in its place. */
    private static void forbidCaching(HttpServletResponse response) {
        String rules = response.getHeader(HttpHeaders.CACHE_CONTROL);
        if (rules != null && !rules.contains("no-store")) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
    }

    /** Only a full reset removes headers in every container, and lets a stream follow a writer. */
    static void startOver(HttpServletResponse response) {
        startOver(response, OF_THE_BODY);
    }

    private static void startOver(HttpServletResponse response, List<String> dropped) {
        int status = response.getStatus();
        Map<String, List<String>> kept = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
        response.getHeaderNames().forEach(name -> kept.put(name, List.copyOf(response.getHeaders(name))));
        dropped.forEach(kept::remove);
        response.reset();
        response.setStatus(status);
        kept.forEach((name, values) -> {
            values.stream().limit(1).forEach(value -> response.setHeader(name, value));
            values.stream().skip(1).forEach(value -> response.addHeader(name, value));
        });
    }
}
