package io.github.mplus.internal.body;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.support.WebApplicationContextUtils;

/** The encodings that the application has chosen, for what is not valid UTF-8 and declares nothing. */
final class Encodings {

    private Encodings() {}

    static @Nullable Charset ofForms(HttpServletRequest request) {
        return Decoding.named(request.getCharacterEncoding());
    }

    static @Nullable Charset ofQueries(HttpServletRequest request) {
        ApplicationContext context = WebApplicationContextUtils.getWebApplicationContext(request.getServletContext());
        Charset uris = context != null
                ? Decoding.named(context.getEnvironment().getProperty("server.tomcat.uri-encoding"))
                : null;
        return uris != null && !uris.equals(StandardCharsets.UTF_8) ? uris : ofForms(request);
    }
}
