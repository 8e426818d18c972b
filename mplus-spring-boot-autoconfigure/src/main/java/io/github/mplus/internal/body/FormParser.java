package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads URL-encoded pairs. A stray {@code %} stays; undecodable bytes and too many pairs are a {@link BindFailure}. */
public final class FormParser {

    private final int maxValues;

    private final FailureFactory failures;

    public FormParser(int maxValues, FailureFactory failures) {
        this.maxValues = maxValues;
        this.failures = failures;
    }

    /** Reads a query string: as UTF-8 if it is valid as that, and else in the application's encoding. */
    public List<Pair> query(String query, Supplier<@Nullable Charset> configured) {
        return parse(query.getBytes(StandardCharsets.UTF_8), null, configured, Text.UNDECODABLE_QUERY);
    }

    /** Reads a form body. */
    public List<Pair> form(byte[] body, @Nullable Charset declared, Supplier<@Nullable Charset> configured) {
        Charset charset = Decoding.charset(body, declared);
        if (!charset.name().contains("UTF-16") && !charset.name().contains("UTF-32")) {
            return parse(body, declared, configured, Text.UNDECODABLE_BODY);
        }
        if (Decoding.isPlainAscii(body)) {
            throw this.failures.malformed(Text.UNDECODABLE_BODY.with(charset.name()), null);
        }
        // The separators themselves take several bytes, so they can only be found after decoding.
        byte[] narrow = Decoding.text(body, charset, this.failures).getBytes(StandardCharsets.UTF_8);
        return parse(narrow, StandardCharsets.UTF_8, configured, Text.UNDECODABLE_BODY);
    }

    private List<Pair> parse(
            byte[] bytes, @Nullable Charset declared, Supplier<@Nullable Charset> configured, Text undecodable) {
        Charset first =
                declared == null || declared.equals(StandardCharsets.ISO_8859_1) ? StandardCharsets.UTF_8 : declared;
        List<Pair> pairs = parse(bytes, first);
        if (pairs != null) {
            return pairs;
        }
        // Looking up the application's encoding is left to the few requests that need it.
        List<Charset> candidates = Decoding.candidates(bytes, declared, configured);
        pairs = candidates.size() > 1 ? parse(bytes, candidates.get(1)) : null;
        if (pairs == null) {
            throw this.failures.malformed(undecodable.with(first.name()), null);
        }
        return pairs;
    }

    /** Returns {@code null} for bytes that are not valid in the charset. */
    private @Nullable List<Pair> parse(byte[] bytes, Charset charset) {
        List<Pair> pairs = new ArrayList<>();
        try {
            int start = charset.equals(StandardCharsets.UTF_8) && Decoding.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            while (start < bytes.length) {
                int end = indexOf(bytes, '&', start, bytes.length);
                if (end > start) {
                    if (pairs.size() == this.maxValues) {
                        throw this.failures.overLimit(Text.TOO_MANY_VALUES, this.maxValues);
                    }
                    int equals = indexOf(bytes, '=', start, end);
                    String value = equals < end ? decode(bytes, equals + 1, end, charset) : "";
                    pairs.add(new Pair(decode(bytes, start, equals, charset), value));
                }
                start = end + 1;
            }
        } catch (CharacterCodingException ex) {
            return null;
        }
        return pairs;
    }

    private static String decode(byte[] bytes, int from, int to, Charset charset) throws CharacterCodingException {
        int plain = from;
        while (plain < to && bytes[plain] != '%' && bytes[plain] != '+') {
            plain++;
        }
        if (plain == to) {
            return Decoding.strict(bytes, from, to - from, charset);
        }
        byte[] decoded = new byte[to - from];
        int length = 0;
        int at = from;
        while (at < to) {
            byte b = bytes[at++];
            if (b == '%' && at + 1 < to && HexFormat.isHexDigit(bytes[at]) && HexFormat.isHexDigit(bytes[at + 1])) {
                decoded[length++] =
                        (byte) (16 * HexFormat.fromHexDigit(bytes[at]) + HexFormat.fromHexDigit(bytes[at + 1]));
                at += 2;
            } else {
                decoded[length++] = b == '+' ? (byte) ' ' : b;
            }
        }
        return Decoding.strict(decoded, 0, length, charset);
    }

    private static int indexOf(byte[] bytes, char wanted, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }
}
