package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeReply;
import java.util.Map;
import org.springframework.boot.logging.LogLevel;

/**
 * What the application has set for replies with a code.
 *
 * @param failureCodes the registered codes by kind of bind failure
 * @param firstError whether a bind failure's message is that of its first field error
 * @param levels the codes that are logged at a level of their own
 */
public record ReplySettings(
        Map<BindFailure.Kind, Integer> failureCodes, boolean firstError, Map<Integer, LogLevel> levels) {

    /** The settings of an application that makes none. */
    public static final ReplySettings DEFAULT = new ReplySettings(Map.of(), false, Map.of());

    /** By default only a server's error is logged. */
    LogLevel level(CodeReply reply) {
        return this.levels.getOrDefault(reply.code(), reply.status() >= 500 ? LogLevel.ERROR : LogLevel.OFF);
    }
}
