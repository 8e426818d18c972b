package io.github.mplus.internal.body;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The kinds of body that mplus tells apart. */
public enum BodyType {
    JSON,
    FORM,
    MULTIPART,
    OTHER;

    /** Returns the kind that a {@code Content-Type} names. */
    public static BodyType of(@Nullable String contentType) {
        if (contentType == null) {
            return OTHER;
        }
        if (contentType.equals(MediaType.APPLICATION_JSON_VALUE)) {
            return JSON;
        }
        int end = contentType.indexOf(';');
        String type =
                (end < 0 ? contentType : contentType.substring(0, end)).trim().toLowerCase(Locale.ROOT);
        return switch (type) {
            case MediaType.APPLICATION_JSON_VALUE -> JSON;
            case MediaType.APPLICATION_FORM_URLENCODED_VALUE -> FORM;
            case MediaType.MULTIPART_FORM_DATA_VALUE -> MULTIPART;
            default -> type.endsWith("+json") && type.indexOf('/') > 0 ? JSON : OTHER;
        };
    }
}
