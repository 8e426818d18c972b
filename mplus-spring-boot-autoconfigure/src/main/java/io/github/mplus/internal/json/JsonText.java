package io.github.mplus.internal.json;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts and joins JSON that a library has already written in UTF-8. Parsing it again would hold a reply to the parser's
 * limits for requests, and could change its numbers.
 */
public final class JsonText {

    /** A prefix against hijacking, such as <code>while(1);</code>, is short. */
    private static final int MAX_PREFIX = 64;

    private static final Pattern LITERAL = Pattern.compile("true|false|null|-?\\d[\\d.eE+-]*");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

    private JsonText() {}

    /** Returns a text as a JSON string. */
    public static byte[] quote(CharSequence text) {
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                json.append('\\').append((char) c);
            } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                json.appendCodePoint(c);
            }
        });
        return json.append('"').toString().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Returns the value that a converter has written, without any prefix.
     *
     * @throws IllegalStateException if there is none
     */
    public static byte[] withoutPrefix(byte[] written) {
        // Spring's own prefix once began with an empty object.
        if (written.length > 2 && (written[0] == '[' || (written[0] == '{' && written[1] != '}'))) {
            return written;
        }
        for (int start = 0; start < Math.min(written.length, MAX_PREFIX); start++) {
            int end = end(written, start);
            if (end > start && skipSpace(written, end) == written.length && isValue(written, start, end)) {
                return Arrays.copyOfRange(written, start, end);
            }
        }
        throw new IllegalStateException("The converter has not written the data as JSON");
    }

    /** Returns an object's members in order, or {@code null} for another kind of value. */
    public static @Nullable Map<String, byte[]> members(byte[] json) {
        if (json[0] != '{') {
            return null;
        }
        Map<String, byte[]> members = new LinkedHashMap<>();
        List<byte[]> parts = parts(json);
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            members.put(unquote(parts.get(i)), parts.get(i + 1));
        }
        return members;
    }

    /** Returns a list's elements, or {@code null} for another kind of value. */
    public static @Nullable List<byte[]> elements(byte[] json) {
        return json[0] == '[' ? parts(json) : null;
    }

    /** Returns an object, which may follow a prefix, with more members. */
    public static byte[] with(byte[] object, Map<String, byte[]> members) {
        int end = object.length - 1;
        while (object[end] != '}') {
            end--;
        }
        while (isSpace(object[end - 1])) {
            end--;
        }
        int size = end + 1;
        for (Map.Entry<String, byte[]> member : members.entrySet()) {
            size += member.getKey().length() + member.getValue().length + 4;
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream(size);
        whole.write(object, 0, end);
        boolean first = object[end - 1] == '{';
        for (Map.Entry<String, byte[]> member : members.entrySet()) {
            if (!first) {
                whole.write(',');
            }
            whole.writeBytes(quote(member.getKey()));
            whole.write(':');
            whole.writeBytes(member.getValue());
            first = false;
        }
        whole.write('}');
        return whole.toByteArray();
    }

    /** Returns whether one value shows nothing that another does not. */
    public static boolean isWithin(byte[] part, byte[] whole) {
        Map<String, byte[]> some = members(part);
        Map<String, byte[]> all = members(whole);
        if (some != null && all != null) {
            return some.entrySet().stream()
                    .allMatch(it -> all.containsKey(it.getKey()) && isWithin(it.getValue(), all.get(it.getKey())));
        }
        List<byte[]> these = elements(part);
        List<byte[]> those = elements(whole);
        if (these != null && those != null) {
            return these.size() == those.size()
                    && IntStream.range(0, these.size()).allMatch(i -> isWithin(these.get(i), those.get(i)));
        }
        return (part[0] == '"' && whole[0] == '"') ? unquote(part).equals(unquote(whole)) : Arrays.equals(part, whole);
    }

    /** Returns the names and values directly inside an object or a list. */
    private static List<byte[]> parts(byte[] json) {
        List<byte[]> parts = new ArrayList<>();
        int at = skipSpace(json, 1);
        for (int end = end(json, at); end > at; end = end(json, at)) {
            parts.add(Arrays.copyOfRange(json, at, end));
            at = skipSpace(json, skipSpace(json, end) + 1);
        }
        return parts;
    }

    /** Returns where the value that starts at some place ends, or that place if none does. */
    private static int end(byte[] json, int start) {
        int depth = 0;
        for (int at = start; at < json.length; at++) {
            byte b = json[at];
            if (b == '"') {
                for (at++; at < json.length && json[at] != '"'; at++) {
                    at += json[at] == '\\' ? 1 : 0;
                }
            } else if (b == '{' || b == '[') {
                depth++;
            } else if (depth == 0 && (b == '}' || b == ']' || b == ',' || b == ':' || isSpace(b))) {
                return at;
            } else if (b == '}' || b == ']') {
                depth--;
            }
            if (depth == 0 && at < json.length && (b == '"' || b == '}' || b == ']')) {
                return at + 1;
            }
        }
        return depth == 0 && start < json.length && json[start] != '"' ? json.length : start;
    }

    private static boolean isValue(byte[] json, int start, int end) {
        return "{[\"".indexOf(json[start]) >= 0
                || LITERAL.matcher(new String(json, start, end - start, StandardCharsets.UTF_8))
                        .matches();
    }

    private static String unquote(byte[] string) {
        return ESCAPE.matcher(new String(string, 1, string.length - 2, StandardCharsets.UTF_8))
                .replaceAll(escape -> {
                    if (escape.group(1) != null) {
                        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
                    }
                    int control = "bfnrt".indexOf(escape.group(2));
                    return Matcher.quoteReplacement(
                            control >= 0 ? "\b\f\n\r\t".substring(control, control + 1) : escape.group(2));
                });
    }

    private static int skipSpace(byte[] json, int from) {
        int at = from;
        while (at < json.length && isSpace(json[at])) {
            at++;
        }
        return at;
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }
}
