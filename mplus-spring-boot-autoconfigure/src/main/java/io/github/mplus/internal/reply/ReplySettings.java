package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeIds;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.util.Assert;

/**
 * What the application has set for replies with a code.
 *
 * @param failureCodes the registered codes by kind of bind failure
 * @param statusCodes the registered codes for errors that have nothing but a status
 * @param firstError whether a bind failure's message is that of its first field error
 * @param levels the codes that are logged at a level of their own, by their folded ids
 */
public record ReplySettings(
        Map<BindFailure.Kind, String> failureCodes,
        Map<Integer, String> statusCodes,
        boolean firstError,
        Map<String, LogLevel> levels) {

    /** The settings of an application that makes none. */
    public static final ReplySettings DEFAULT = new ReplySettings(Map.of(), Map.of(), false, Map.of());

    /** Fails for a code that nobody has registered. */
    void check(CodeBook book) {
        this.failureCodes.forEach((kind, id) ->
                check("mplus.bind.codes." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), id, book));
        this.statusCodes.forEach((status, id) -> check("mplus.errors.codes." + status, id, book));
    }

    @Nullable
    LogLevel level(String id) {
        return this.levels.isEmpty() ? null : this.levels.get(CodeIds.fold(id));
    }

    private static void check(String property, String id, CodeBook book) {
        Assert.state(
                book.isRegistered(id),
                () -> property + " names the code " + id + ", which is not registered. Add mplus.messages." + id
                        + ".text");
    }
}
