package io.github.mplus.internal.code;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a status to a code that states none.
 *
 * @param defaultStatus 0 to go by a number's first three digits
 * @param successCode the code that is a 200 whatever its digits, if any
 */
public record StatusRule(int defaultStatus, @Nullable String successCode) {

    public static final StatusRule BY_DIGITS = new StatusRule(0, null);

    /** Returns the definition with a status, unless the rule has none for it. */
    public Definition apply(Definition code) {
        return code.status() != 0
                ? code
                : new Definition(code.id(), statusOf(code.id()), code.text(), code.translations(), code.callback());
    }

    private int statusOf(String id) {
        if (id.equals(this.successCode)) {
            return 200;
        }
        int digits = Objects.requireNonNullElse(CodeIds.number(id), 0);
        while (digits > 999 && this.defaultStatus == 0) {
            digits /= 10;
        }
        return carriesText(digits) ? digits : this.defaultStatus;
    }

    /** Returns whether this is a status under which a client reads a body. */
    public static boolean carriesText(int status) {
        return status >= 200 && status <= 599 && status != 204 && status != 205 && status / 100 != 3;
    }
}
