package io.github.mplus.internal.body.memory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/**
 * Estimates the heap that it takes to make a model. Three bytes of JSON can become an object of fifty times that, so the
 * size alone does not tell.
 *
 * @param size the bytes that were sent
 * @param structure the cost of JSON's objects, lists and values
 * @param wideText the length of the longest string that needs two bytes a character
 */
public record ModelCost(long size, long structure, long wideText) {

    /** Up to this size, a body takes no place in the gate. */
    public static final int SMALL = 256 * 1024;

    /** Text is decoded into a buffer that grows, and then copied. */
    private static final int PER_BYTE = 4;

    private static final int PER_WIDE_CHARACTER = 6;

    private static final int PER_CONTAINER = 96;

    private static final int PER_VALUE = 40;

    /** A tree or a map also keeps the names, and an entry for each value. */
    private static final int UNTYPED = 3;

    private static final Pattern OTHER_CHARSET =
            Pattern.compile("(?i)charset\\s*=(?!\\s*\"?(utf-?8|iso-8859-1|us-ascii)\\b)");

    /** Returns the cost of bytes or text that are not parsed as JSON. */
    public static ModelCost ofText(long size) {
        return new ModelCost(size, 0, 0);
    }

    /**
     * Reads JSON for its cost. Brackets and commas within strings are left out only where quotes are sure to mark those:
     * in UTF-8 or ISO-8859-1, and until a comment, a single quote or a byte of UTF-16 turns up.
     */
    public static ModelCost ofJson(InputStreamSource source, @Nullable String contentType) {
        Scan scan = new Scan(
                contentType == null || !OTHER_CHARSET.matcher(contentType).find());
        byte[] block = new byte[8192];
        long size = 0;
        try (InputStream json = source.getInputStream()) {
            for (int count = json.read(block); count >= 0; count = json.read(block)) {
                size += count;
                for (int i = 0; i < count; i++) {
                    scan.next(block[i] & 0xFF);
                }
            }
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
        return new ModelCost(size, scan.structure, scan.wideText);
    }

    public ModelCost plus(ModelCost other) {
        return new ModelCost(
                this.size + other.size, this.structure + other.structure, Math.max(this.wideText, other.wideText));
    }

    /**
     * Returns the estimate in bytes, which is none for a small body.
     *
     * @param untyped whether the model is a tree or has maps, rather than only objects with fields
     */
    public long bytes(boolean untyped) {
        long objects = this.structure * (untyped ? UNTYPED : 1) + this.wideText * PER_WIDE_CHARACTER;
        return this.size <= SMALL ? 0 : Math.max(PER_BYTE * this.size, this.size + objects);
    }

    private static final class Scan {

        private boolean trustsQuotes;

        private boolean quoted;

        private boolean escaped;

        private boolean wide;

        private long characters;

        private long structure;

        private long wideText;

        Scan(boolean trustsQuotes) {
            this.trustsQuotes = trustsQuotes;
        }

        void next(int b) {
            if (!this.quoted || !this.trustsQuotes) {
                this.structure += b == '{' || b == '[' ? PER_CONTAINER : b == ',' ? PER_VALUE : 0;
                this.trustsQuotes &= b != 0 && b != '/' && b != '\'';
            }
            if (this.escaped) {
                // Four digits follow, which are no characters of their own.
                this.wide |= b == 'u';
                this.characters -= b == 'u' ? 4 : 0;
                this.escaped = false;
            } else if (b == '"') {
                this.wideText = Math.max(this.wideText, this.wide ? this.characters : 0);
                this.quoted = !this.quoted;
                this.wide = false;
                this.characters = 0;
            } else if (this.quoted) {
                // In UTF-8, 0x80 to 0xBF go on with a character, and from 0xC4 up one beyond Latin-1 begins.
                this.escaped = b == '\\';
                this.wide |= b >= 0xC4;
                this.characters += (b & 0xC0) == 0x80 ? 0 : 1;
            }
        }
    }
}
