package io.github.mplus.internal.support;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** Keeps any text from meaning something to HTTP, by percent-encoding it as UTF-8. */
public final class HeaderText {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private HeaderText() {}

    /**
     * Returns a header's name.
     *
     * @throws IllegalArgumentException if it is not a token
     */
    public static String name(String name) {
        boolean valid = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            valid &= isVisible(name.charAt(i)) && "\"(),/:;<=>?@[\\]{}".indexOf(name.charAt(i)) < 0;
        }
        if (!valid) {
            throw new IllegalArgumentException("'" + value(name) + "' is not a valid header name");
        }
        return name;
    }

    /** Returns a header's value, or a text for one line of the log. */
    public static String value(String text) {
        return escape(text, c -> c == ' ' || isVisible(c));
    }

    /** Returns the value of a header that has this name. A file name beyond ASCII is also given as RFC 8187 has it. */
    public static String value(String name, String text) {
        String escaped = value(text);
        if (!HttpHeaders.CONTENT_DISPOSITION.equalsIgnoreCase(name)
                || escaped.equals(text)
                || text.toLowerCase(Locale.ROOT).contains("filename*=")) {
            return escaped;
        }
        try {
            String file = ContentDisposition.parse(text).getFilename();
            return file == null
                    ? escaped
                    : StringUtils.trimTrailingCharacter(escaped.strip(), ';') + "; filename*=UTF-8''"
                            + UriUtils.encode(file, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return escaped;
        }
    }

    /** Returns a URI with its escapes as they are. A backslash is escaped too, since browsers read it as a slash. */
    public static String uri(String uri) {
        String escaped = escape(uri, c -> isVisible(c) && "\"<>\\^`{|}".indexOf(c) < 0);
        return escaped.indexOf('%') < 0 ? escaped : escaped.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }

    /** Returns a cookie's value. */
    public static String cookie(String text) {
        return escape(text, c -> isVisible(c) && "\",;\\%".indexOf(c) < 0);
    }

    /** Decodes percent-escapes. A text with one that is broken, or is not UTF-8, stays as it is. */
    public static String unescape(String value) {
        try {
            String decoded = StringUtils.uriDecode(value, StandardCharsets.UTF_8);
            return decoded.indexOf('\uFFFD') < 0 ? decoded : value;
        } catch (IllegalArgumentException ex) {
            return value;
        }
    }

    private static String escape(String text, IntPredicate allowed) {
        int plain = 0;
        while (plain < text.length() && allowed.test(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (allowed.test(b)) {
                out.append((char) b);
            } else {
                HEX.toHexDigits(out.append('%'), b);
            }
        }
        return out.toString();
    }

    private static boolean isVisible(int c) {
        return c > ' ' && c < 0x7F;
    }
}
