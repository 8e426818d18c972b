package io.github.mplus;

import java.util.regex.Pattern;
import org.springframework.util.Assert;

/** The rules for the id of a code. */
final class Ids {

    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,9}");

    private Ids() {}

    static String of(Code code) {
        if (code instanceof Message message) {
            return message.id();
        }
        return code instanceof StringCode string ? string.id() : String.valueOf(code.code());
    }

    static String check(String id) {
        Assert.isTrue(
                VALID.matcher(id).matches(), "The id of a code must be 1 to 64 letters, digits, _ and - of ASCII");
        return id;
    }

    static boolean isNumber(String id) {
        return PLAIN_NUMBER.matcher(id).matches() && Long.parseLong(id) == (int) Long.parseLong(id);
    }

    static int numberOr(String id, int substitute) {
        return isNumber(id) ? Integer.parseInt(id) : substitute;
    }
}
