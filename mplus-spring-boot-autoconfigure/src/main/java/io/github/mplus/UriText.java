package io.github.mplus;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Percent-encoding for {@link Query}. */
final class UriText {

    private static final String HEX = "0123456789ABCDEF";

    private UriText() {}

    /** Appends text with everything but RFC 3986's unreserved characters escaped. */
    static void escape(String text, StringBuilder out) {
        int plain = 0;
        while (plain < text.length() && isUnreserved(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            out.append(text);
            return;
        }
        for (byte b : utf8(text)) {
            if (isUnreserved(b)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
    }

    /** Decodes a name or value as the WHATWG form parser does, which never fails. */
    static String unescape(String text) {
        byte[] bytes = utf8(text);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            if (b == '+') {
                b = ' ';
            } else if (b == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                b = (byte) (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 2;
            }
            // For an encoded surrogate the standard wants a replacement per byte, where the JDK gives one in all.
            if (length > 0 && bytes[length - 1] == (byte) 0xED && (b & 0xE0) == 0xA0) {
                bytes[length - 1] = (byte) 0xFF;
            }
            bytes[length++] = b;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** Fills a template's variables in order. */
    static String expand(String template, Object[] values) {
        StringBuilder out = new StringBuilder(template.length() + 16);
        int from = 0;
        int used = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', from)) {
            int close = template.indexOf('}', open);
            String value = used < values.length ? ValueText.of(values[used]) : null;
            if (close < 0 || value == null) {
                throw new IllegalArgumentException("No value for variable " + (used + 1) + " of " + template);
            }
            out.append(template, from, open);
            used++;
            if (value.equals(".") || value.equals("..")) {
                out.append("%2E".repeat(value.length()));
            } else {
                escape(value, out);
            }
            from = close + 1;
        }
        if (used < values.length) {
            throw new IllegalArgumentException(values.length + " values for the " + used + " variables of " + template);
        }
        return out.append(template, from, template.length()).toString();
    }

    /** A lone surrogate becomes U+FFFD, where {@code getBytes} alone would make it a question mark. */
    private static byte[] utf8(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                int[] points = text.codePoints()
                        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
                        .toArray();
                return new String(points, 0, points.length).getBytes(StandardCharsets.UTF_8);
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isUnreserved(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '-'
                || c == '.'
                || c == '_'
                || c == '~';
    }
}
