package io.github.mplus.internal.bind.scalar;

import io.github.mplus.internal.message.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for one type of single value. */
public interface Scalar {

    /**
     * Converts a value.
     *
     * @param value a {@code String}, or a JSON number or boolean, whose {@code toString()} is its spelling; stripped and
     *     not blank, unless the rule {@linkplain #isText() is for text}
     * @return what the mapper is to be given, or {@code null} if the value does not fit
     */
    @Nullable
    Object convert(Object value);

    /** Converts a value that is spelled as a JSON list. */
    default @Nullable Object convertParts(List<?> parts) {
        return null;
    }

    /** Returns whether any kind of input is sure to convert to itself. It is a shortcut, and may always say no. */
    default boolean takesAsItIs(Object input) {
        return false;
    }

    /** Says what fits. */
    Phrase expected();

    /** Returns whether spaces and blanks are part of the value. */
    default boolean isText() {
        return false;
    }

    /** Returns whether a comma separates the values of a list, because no value can hold one. */
    default boolean splitsAtComma() {
        return false;
    }

    /** Returns what two different values for one field mean, or {@code null} if they are ambiguous. */
    default @Nullable Object reconcile(Object first, Object second) {
        return null;
    }
}
