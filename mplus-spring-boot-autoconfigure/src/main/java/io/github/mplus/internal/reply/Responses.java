package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Clears what an abandoned reply has left in a response that is not yet committed. */
public final class Responses {

    /** These describe one body, and would garble or cache another. */
    private static final List<String> OF_THE_BODY = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_ENCODING,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.CONTENT_RANGE,
            HttpHeaders.ETAG,
            HttpHeaders.LAST_MODIFIED);

    private Responses() {}

    /** Drops the body so far and its headers. All others stay, such as those for CORS, cookies and authentication. */
    public static void discardBody(HttpServletResponse response) {
        for (String name : OF_THE_BODY) {
            if (response.containsHeader(name)) {
                startOver(response);
                forbidCaching(response);
                return;
            }
        }
        response.resetBuffer();
    }

    /** Returns whether nothing has been written. Only a change of the buffer's size is specified to tell. */
    public static boolean isBlank(HttpServletResponse response) {
        if (response.isCommitted() || response.getContentType() != null) {
            return false;
        }
        try {
            response.setBufferSize(response.getBufferSize());
            return true;
        } catch (IllegalStateException hasContent) {
            return false;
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
        int status = response.getStatus();
        Map<String, List<String>> kept = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
        response.getHeaderNames().forEach(name -> kept.put(name, List.copyOf(response.getHeaders(name))));
        OF_THE_BODY.forEach(kept::remove);
        response.reset();
        response.setStatus(status);
        kept.forEach((name, values) -> {
            values.stream().limit(1).forEach(value -> response.setHeader(name, value));
            values.stream().skip(1).forEach(value -> response.addHeader(name, value));
        });
    }
}
