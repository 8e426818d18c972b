package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text without guessing: by the declared charset, else a byte-order mark, else UTF-8. */
public final class Decoding {

    private static final char MARK = '\uFEFF';

    private Decoding() {}

    /**
     * Returns the charset that a {@code Content-Type} declares. The request's own character encoding cannot tell, since
     * Spring Boot forces it to UTF-8.
     *
     * @throws BindFailure if it is unknown
     */
    public static @Nullable Charset declared(@Nullable String contentType, FailureFactory failures) {
        if (contentType == null || contentType.indexOf(';') < 0) {
            return null;
        }
        Charset declared = null;
        for (String name : ContentType.parameter(contentType, "charset")) {
            Charset charset = named(name);
            if (charset == null || (declared != null && !declared.equals(charset))) {
                throw failures.unsupported(Text.UNKNOWN_CHARSET);
            }
            declared = charset;
        }
        return declared;
    }

    /** Returns the charset of a name, if the JDK has it. */
    static @Nullable Charset named(@Nullable String name) {
        try {
            Charset charset = name != null ? Charset.forName(name) : null;
            // Clients that say GB2312 send its superset, as browsers do.
            return charset != null && charset.name().equals("GB2312") ? Charset.forName("GBK") : charset;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /**
     * Returns the charsets to try for a form or a text, in order. Some clients say ISO-8859-1 whatever they send, and
     * hardly any text in it is also valid UTF-8.
     *
     * @param configured gives the application's own encoding
     */
    static List<Charset> candidates(byte[] bytes, @Nullable Charset declared, Supplier<@Nullable Charset> configured) {
        Charset first = charset(bytes, declared);
        if (first.equals(StandardCharsets.ISO_8859_1)) {
            return List.of(StandardCharsets.UTF_8, first);
        }
        Charset second = declared == null && first.equals(StandardCharsets.UTF_8) ? configured.get() : null;
        return second != null && !second.equals(first) ? List.of(first, second) : List.of(first);
    }

    /** Returns the charset of some bytes. */
    public static Charset charset(byte[] bytes, @Nullable Charset declared) {
        if (declared != null) {
            return declared;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
    }

    /**
     * Decodes a body, or a part of one, and drops its byte-order mark.
     *
     * @throws BindFailure if the bytes are not valid in their charset
     */
    public static String text(byte[] bytes, @Nullable Charset declared, FailureFactory failures) {
        Charset charset = charset(bytes, declared);
        String text = text(bytes, List.of(charset));
        if (text == null) {
            throw failures.malformed(Text.UNDECODABLE_BODY.with(charset.name()), null);
        }
        return text;
    }

    /** Decodes bytes in the first charset in which they are valid, if there is one. */
    static @Nullable String text(byte[] bytes, List<Charset> candidates) {
        for (Charset charset : candidates) {
            try {
                String text = strict(bytes, 0, bytes.length, charset);
                return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
            } catch (CharacterCodingException invalid) {
                // The next one may fit.
            }
        }
        return null;
    }

    /** Returns whether bytes are valid UTF-8 that no parser could take for another encoding. */
    public static boolean isPlainUtf8(byte[] bytes) {
        if (isPlainAscii(bytes)) {
            return true;
        }
        for (int i = 0; i < Math.min(bytes.length, 4); i++) {
            if (bytes[i] == 0) {
                return false;
            }
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.min(bytes.length + 1, 1024));
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Returns whether bytes are ASCII without NUL, which leaves a parser nothing to guess or repair. */
    public static boolean isPlainAscii(byte[] bytes) {
        // Eight at a time: a byte's top bit is set if it is not ASCII or, once one is taken from each, if it was NUL.
        ByteBuffer words = ByteBuffer.wrap(bytes);
        long bits = 0;
        int at = 0;
        for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            bits |= word | (word - 0x0101010101010101L);
        }
        for (; at < bytes.length; at++) {
            bits |= bytes[at] | (bytes[at] - 1);
        }
        return (bits & 0x8080808080808080L) == 0;
    }

    static String strict(byte[] bytes, int offset, int length, Charset charset) throws CharacterCodingException {
        // The lenient way is much the faster, and leaves a trace wherever it had to repair.
        String text = new String(bytes, offset, length, charset);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        return charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes, offset, length))
                .toString();
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
