package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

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
    public static @Nullable Charset declared(@Nullable String contentType, Wording wording) {
        if (contentType == null || contentType.indexOf(';') < 0) {
            return null;
        }
        Charset charset;
        try {
            charset = MediaType.parseMediaType(contentType).getCharset();
        } catch (InvalidMediaTypeException ex) {
            boolean named = contentType.toLowerCase(Locale.ROOT).contains("charset");
            throw wording.unsupported(named ? Text.UNKNOWN_CHARSET : Text.MEDIA_TYPE);
        }
        // Clients that say GB2312 send its superset, as browsers do.
        return charset != null && charset.name().equals("GB2312") ? Charset.forName("GBK") : charset;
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
    public static String text(byte[] bytes, @Nullable Charset declared, Wording wording) {
        Charset charset = charset(bytes, declared);
        try {
            String text = strict(bytes, 0, bytes.length, charset);
            return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
        } catch (CharacterCodingException ex) {
            throw wording.malformed(Text.UNDECODABLE_BODY.with(charset.name()), ex);
        }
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
