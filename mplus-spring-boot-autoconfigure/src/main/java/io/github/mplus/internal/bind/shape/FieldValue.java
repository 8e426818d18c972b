package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.memory.ModelCost;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.web.multipart.MultipartFile;

/**
 * One value with the part of its key that is yet to be followed, such as {@code [0].sku} of {@code lines[0].sku}.
 *
 * @param from where that part starts
 * @param value a {@code String} or file, or a JSON tree
 */
record FieldValue(String key, int from, Object value, Bind.Source source, Origin origin, Rank rank) {

    FieldValue(String key, Object value, Bind.Source source, Origin origin) {
        this(key, 0, value, source, origin, Rank.SENT);
    }

    static FieldValue json(Object tree, Bind.Source source) {
        return new FieldValue("", tree, source, Origin.JSON);
    }

    static String firstSegment(String key) {
        return new FieldValue(key, "", Bind.Source.QUERY, Origin.FORM).segment();
    }

    FieldValue as(Rank other) {
        return new FieldValue(this.key, this.from, this.value, this.source, this.origin, other);
    }

    /** Returns its rank at the current place. On the way to a place further down it yields to nothing. */
    Rank standing() {
        return isDirect() ? this.rank : Rank.SENT;
    }

    /** Returns whether the value is a text or a file with JSON in it. */
    boolean holdsJson() {
        if (this.value instanceof MultipartFile file) {
            return BodyType.of(file.getContentType()) == BodyType.JSON;
        }
        if (this.origin != Origin.FORM) {
            return this.origin == Origin.JSON_PART;
        }
        String text = this.value.toString().stripLeading();
        return text.startsWith("{") || text.startsWith("[");
    }

    ModelCost cost(int maxFileSize) {
        if (this.value instanceof MultipartFile file && holdsJson() && file.getSize() <= maxFileSize) {
            return ModelCost.ofJson(file, file.getContentType());
        }
        if (this.value instanceof String text && this.origin != Origin.JSON) {
            return holdsJson()
                    ? ModelCost.ofJson(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)), null)
                    : ModelCost.ofText(text.length());
        }
        return ModelCost.ofText(0);
    }

    /** Returns whether the key has been followed to its end. */
    boolean isLeaf() {
        return this.from >= this.key.length();
    }

    /** Returns whether all that is left of the key is nothing or {@code []}. */
    boolean isDirect() {
        return isLeaf() || (this.key.length() == this.from + 2 && this.key.startsWith("[]", this.from));
    }

    boolean isBlank() {
        return isDirect()
                && (this.value == JsonNull.INSTANCE
                        || (this.value instanceof String text
                                && Scalars.strip(text).isEmpty()));
    }

    /** Returns the next name or index of the key. */
    String segment() {
        int close = closingBracket();
        if (close < 0) {
            return this.key.substring(this.from, endOfName());
        }
        int quotes = closingQuote() >= 0 ? 1 : 0;
        return this.key.substring(this.from + 1 + quotes, close - quotes);
    }

    /** Returns this value with the next segment followed. */
    FieldValue descend() {
        int close = closingBracket();
        int end = close >= 0 ? close + 1 : endOfName();
        return at(end < this.key.length() && this.key.charAt(end) == '.' ? end + 1 : end);
    }

    /** Returns what is left of the key, as one name. */
    String rest() {
        return this.key.substring(this.from);
    }

    FieldValue leaf() {
        return at(this.key.length());
    }

    private FieldValue at(int position) {
        return new FieldValue(this.key, position, this.value, this.source, this.origin, this.rank);
    }

    private int closingBracket() {
        if (!this.key.startsWith("[", this.from)) {
            return -1;
        }
        int quote = closingQuote();
        return quote >= 0 ? quote + 1 : this.key.indexOf(']', this.from);
    }

    /** Spring writes a map's key as {@code labels['a.b']} or {@code labels["a.b"]}. */
    private int closingQuote() {
        char quote = this.from + 1 < this.key.length() ? this.key.charAt(this.from + 1) : ' ';
        return quote == '\'' || quote == '"' ? this.key.indexOf(quote + "]", this.from + 2) : -1;
    }

    private int endOfName() {
        int end = Math.min(this.from + 1, this.key.length());
        while (end < this.key.length() && this.key.charAt(end) != '.' && this.key.charAt(end) != '[') {
            end++;
        }
        return end;
    }

    /** How a value was sent. */
    enum Origin {
        /** As text or a file. */
        FORM,
        /** As a part that declares itself JSON, which has not been parsed. */
        JSON_PART,
        /** In a JSON document. */
        JSON
    }

    /** What a value yields to. */
    enum Rank {
        /** An ordinary value. */
        SENT,

        /** That of Spring's {@code !name}, which counts if no ordinary one is sent. */
        DEFAULT,

        /** That of Spring's {@code _name}, which only says that the form has such a field. */
        MARKER
    }
}
