package io.github.mplus.internal.client;

import io.github.mplus.internal.body.BodyType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/**
 * What a reply says before its body, whichever client has received it.
 *
 * @param headers gives a header's first value
 */
public record ReplyHead(int status, UnaryOperator<@Nullable String> headers) {

    private static final Set<String> OF_THE_BYTES =
            Set.of("content-length", "content-type", "content-encoding", "transfer-encoding");

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s;\"]+)");

    /** Returns whether a header describes a body's bytes, and so does not hold for the data within them. */
    public static boolean describesBytes(String header) {
        return OF_THE_BYTES.contains(header.toLowerCase(Locale.ROOT));
    }

    /** Returns whether the body is one JSON document, and is not meant to be saved as a file. */
    boolean isJson() {
        String disposition = this.headers.apply(HttpHeaders.CONTENT_DISPOSITION);
        return BodyType.of(contentType()) == BodyType.JSON
                && !StringUtils.startsWithIgnoreCase(contentType(), "application/stream+json")
                && !StringUtils.startsWithIgnoreCase(disposition, "attachment");
    }

    boolean isProblem() {
        return StringUtils.startsWithIgnoreCase(contentType(), MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    }

    /** Returns the {@code Content-Type} for a part of the body in UTF-8. */
    String typeOfData() {
        Matcher charset = CHARSET.matcher(contentType());
        return charset.find() ? contentType().replace(charset.group(1), "UTF-8") : contentType();
    }

    /** Throws an {@link IllegalArgumentException} for one that Java does not know. */
    Charset charset() {
        Matcher charset = CHARSET.matcher(contentType());
        return charset.find() ? Charset.forName(charset.group(1)) : StandardCharsets.UTF_8;
    }

    boolean announcesBody() {
        String length = this.headers.apply(HttpHeaders.CONTENT_LENGTH);
        return length != null && !length.equals("0");
    }

    private String contentType() {
        return Objects.requireNonNullElse(this.headers.apply(HttpHeaders.CONTENT_TYPE), "");
    }
}
