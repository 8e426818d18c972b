package io.github.mplus.internal.code;

import jakarta.servlet.ServletException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The exception classes that {@code application.yml} maps to codes. */
public final class ExceptionCodes {

    /** These match nearly everything, so they only stand in for a 500. */
    private static final Set<Class<?>> GENERAL =
            Set.of(Throwable.class, Exception.class, RuntimeException.class, ServletException.class);

    private final Map<Class<?>, String> codes;

    private final Set<String> usingMessages;

    /** Creates the mappings; {@code usingMessages} are the codes whose text is their exception's own message. */
    public ExceptionCodes(Map<Class<?>, String> codes, Set<String> usingMessages) {
        this.usingMessages = Set.copyOf(usingMessages);
        this.codes = Map.copyOf(codes);
    }

    /** Returns the code of the class that is closest to one of the exceptions; of two as close, the outer one's. */
    public @Nullable Match specific(List<Throwable> causes) {
        Match best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (Throwable cause : causes) {
            int distance = 0;
            for (Class<?> type = cause.getClass();
                    !GENERAL.contains(type) && distance < bestDistance;
                    type = type.getSuperclass()) {
                if (this.codes.containsKey(type)) {
                    best = match(this.codes.get(type), cause);
                    bestDistance = distance;
                }
                distance++;
            }
        }
        return best;
    }

    /** Returns the code for an exception that nothing else explains. */
    public @Nullable Match general(Throwable ex) {
        for (Class<?> type = ex.getClass(); type != null; type = type.getSuperclass()) {
            if (this.codes.containsKey(type)) {
                return match(this.codes.get(type), ex);
            }
        }
        return null;
    }

    /** An exception that was given only a cause has that one's class and message for its own. */
    private Match match(String code, Throwable ex) {
        String message = this.usingMessages.contains(code) ? ex.getMessage() : null;
        boolean own = StringUtils.hasText(message) && !message.equals(Objects.toString(ex.getCause(), null));
        return new Match(code, own ? message : null);
    }

    /**
     * The code of an exception.
     *
     * @param text what to send in place of the code's text, if anything
     */
    public record Match(String code, @Nullable String text) {}
}
