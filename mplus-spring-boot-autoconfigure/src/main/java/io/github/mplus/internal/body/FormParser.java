package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads URL-encoded pairs. A stray {@code %} stays; undecodable bytes and too many pairs are a {@link BindFailure}. */
public final class FormParser {

    private final int maxValues;

    private final Wording wording;

    public FormParser(int maxValues, Wording wording) {
        this.maxValues = maxValues;
        this.wording = wording;
    }

    /** Reads a query string, which is always UTF-8. */
    public List<Pair> query(String query) {
        return parse(query.getBytes(StandardCharsets.UTF_8), 0, StandardCharsets.UTF_8, Text.UNDECODABLE_QUERY);
    }

    /** Reads a form body. */
    public List<Pair> form(byte[] body, @Nullable Charset declared) {
        Charset charset = Decoding.charset(body, declared);
        boolean wide = charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
        if (wide && !Decoding.isPlainAscii(body)) {
            // The separators themselves take several bytes, so they can only be found after decoding.
            byte[] narrow = Decoding.text(body, charset, this.wording).getBytes(StandardCharsets.UTF_8);
            return parse(narrow, 0, StandardCharsets.UTF_8, Text.UNDECODABLE_BODY);
        }
        if (wide) {
            throw this.wording.malformed(Text.UNDECODABLE_BODY.with(charset.name()), null);
        }
        boolean marked = charset.equals(StandardCharsets.UTF_8) && Decoding.startsWith(body, 0xEF, 0xBB, 0xBF);
        return parse(body, marked ? 3 : 0, charset, Text.UNDECODABLE_BODY);
    }

    private List<Pair> parse(byte[] bytes, int offset, Charset charset, Text undecodable) {
        List<Pair> pairs = new ArrayList<>();
        try {
            int start = offset;
            while (start < bytes.length) {
                int end = indexOf(bytes, '&', start, bytes.length);
                if (end > start) {
                    if (pairs.size() == this.maxValues) {
                        throw this.wording.overLimit(Text.TOO_MANY_VALUES, this.maxValues);
                    }
                    int equals = indexOf(bytes, '=', start, end);
                    String value = equals < end ? decode(bytes, equals + 1, end, charset) : "";
                    pairs.add(new Pair(decode(bytes, start, equals, charset), value));
                }
                start = end + 1;
            }
        } catch (CharacterCodingException ex) {
            throw this.wording.malformed(undecodable.with(charset.name()), ex);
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
