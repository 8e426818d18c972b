package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * The rule for one type of single value. A conversion returns what the mapper is to be given, or {@code null} if the
 * value does not fit. Text is stripped and not blank, unless the rule {@linkplain #isText() is for text}.
 */
public interface Scalar {

    /**
     * Converts by mplus's own rule.
     *
     * @param value a {@code String}, or a JSON number or boolean, whose {@code toString()} is its spelling
     * @return the value itself if the mapper reads it right as it is
     */
    @Nullable
    Object convert(Object value);

    /** Converts a value of the path, the query or a form, where the application's format comes first. */
    default @Nullable Object fromText(String text, @Nullable Format format) {
        return format != null ? format.parse(text) : convert(text);
    }

    /** Converts a JSON value, for which a converter only adds a spelling. */
    default @Nullable Object fromJson(Object value, @Nullable Format format) {
        Object converted = convert(value);
        return converted != null || format == null || format.isDeclared() ? converted : format.parse(value.toString());
    }

    /** Converts a map's key. */
    default @Nullable Object fromKey(String key, @Nullable Format format) {
        return convert(key);
    }

    /** Returns whether the current token is sure to convert to itself. It is a shortcut, and may always say no. */
    default boolean takes(Token token, JsonTokens tokens) {
        return false;
    }

    /** Says what fits. */
    Phrase expected();

    /** Says what fits in place of a value that does not. */
    default Phrase expectedFor(@Nullable Object sent) {
        return expected();
    }

    /** Returns whether spaces and blanks are part of the value. */
    default boolean isText() {
        return false;
    }

    /** Returns whether a comma separates the values of a list, because no value can hold one. */
    default boolean splitsAtComma() {
        return false;
    }

    /** Returns whether this is for dates or times. The mapper may write those as lists, and they may hold commas. */
    default boolean isDate() {
        return false;
    }

    /** Returns what two different values for one field mean, or {@code null} if they are ambiguous. */
    default @Nullable Object reconcile(Object first, Object second) {
        return null;
    }
}
