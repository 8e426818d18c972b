package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonNull;

/**
 * One value with the part of its key that is yet to be followed, such as {@code [0].sku} of {@code lines[0].sku}.
 *
 * @param from where that part starts
 * @param value a {@code String} or file, or a JSON tree
 */
record FieldValue(String key, int from, Object value, Bind.Source source, Origin origin) {

    static FieldValue json(Object tree, Bind.Source source) {
        return new FieldValue("", 0, tree, source, Origin.JSON);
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
        return close >= 0 ? this.key.substring(this.from + 1, close) : this.key.substring(this.from, endOfName());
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
        return new FieldValue(this.key, position, this.value, this.source, this.origin);
    }

    private int closingBracket() {
        return this.key.startsWith("[", this.from) ? this.key.indexOf(']', this.from) : -1;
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
}
