package io.github.mplus.internal.code;

import org.jspecify.annotations.Nullable;

/**
 * Gives a status to a code that states none.
 *
 * @param defaultStatus 0 to go by the code's first three digits
 * @param successCode the code that is a 200 whatever its digits, if any
 */
public record StatusRule(int defaultStatus, @Nullable Integer successCode) {

    public static final StatusRule BY_DIGITS = new StatusRule(0, null);

    /** Returns the definition with a status, unless the rule has none for it. */
    public Definition apply(Definition code) {
        return code.status() != 0
                ? code
                : new Definition(code.code(), statusOf(code.code()), code.text(), code.translations(), code.callback());
    }

    private int statusOf(int code) {
        if (this.successCode != null && this.successCode == code) {
            return 200;
        }
        int digits = code;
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
