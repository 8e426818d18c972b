package io.github.mplus;

import java.util.Objects;
import org.springframework.util.Assert;

/**
 * A code that clients know by a string, such as {@code A0201} or {@code ORDER_NOT_FOUND}. It goes wherever a {@link Code}
 * does. Its status is the one that it states or that is registered, or else {@code mplus.errors.default-status}.
 *
 * @since 1.2.0
 */
public interface StringCode extends Code {

    /**
     * Returns what clients see: 1 to 64 letters, digits, {@code _} and {@code -} of ASCII. An id that is a plain {@code
     * int}, without leading zeros, is that number.
     */
    String id();

    /**
     * Returns a number for where there is no room for the id: the status, or 500 while that is unknown. An id that is a
     * number is that number.
     */
    @Override
    default int code() {
        return Ids.numberOr(id(), status() != 0 ? status() : 500);
    }

    /**
     * Names a code whose text and status are registered. If they are not, answering with it gives a 500 and a log line.
     *
     * @throws IllegalArgumentException if the id is not valid
     */
    static StringCode of(String id) {
        return new SimpleStringCode(Ids.check(id), 0, "");
    }

    /**
     * Makes a code that needs no registration, as for an enum that cannot implement this interface.
     *
     * @param status from 200 to 599, or 0 to leave it to {@code mplus.errors.default-status}
     * @throws IllegalArgumentException if the id or the status is not valid
     */
    static StringCode of(String id, int status, String text) {
        Assert.isTrue(
                status == 0 || (status >= 200 && status <= 599),
                () -> "The status of a code must be from 200 to 599, not " + status);
        return new SimpleStringCode(Ids.check(id), status, Objects.requireNonNull(text, "text"));
    }
}
