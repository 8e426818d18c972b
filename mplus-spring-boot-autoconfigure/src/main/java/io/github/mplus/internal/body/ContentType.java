package io.github.mplus.internal.body;

import java.util.ArrayList;
import java.util.List;

/** Reads single parameters of a {@code Content-Type}. Clients send the others malformed or twice, so those are let be. */
final class ContentType {

    private ContentType() {}

    /** Returns a parameter's values that are not empty, without their quotes. */
    static List<String> parameter(String contentType, String name) {
        List<String> values = new ArrayList<>(1);
        int start = end(contentType, 0) + 1;
        while (start < contentType.length()) {
            int end = end(contentType, start);
            int equals = contentType.indexOf('=', start);
            if (equals >= 0
                    && equals < end
                    && contentType.substring(start, equals).strip().equalsIgnoreCase(name)) {
                String value = unquote(contentType.substring(equals + 1, end).strip());
                if (!value.isEmpty()) {
                    values.add(value);
                }
            }
            start = end + 1;
        }
        return values;
    }

    /** Returns the place of the next semicolon outside quotes. A quote that is never closed is an ordinary character. */
    private static int end(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != ';') {
            at = (text.charAt(at) == '"' ? Math.max(at, text.indexOf('"', at + 1)) : at) + 1;
        }
        return at;
    }

    private static String unquote(String value) {
        boolean quoted = value.length() > 1
                && (value.startsWith("\"") || value.startsWith("'"))
                && value.endsWith(value.substring(0, 1));
        return quoted ? value.substring(1, value.length() - 1) : value;
    }
}
