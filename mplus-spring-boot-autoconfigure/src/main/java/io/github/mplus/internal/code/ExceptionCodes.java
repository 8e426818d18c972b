package io.github.mplus.internal.code;

import jakarta.servlet.ServletException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The exception classes that {@code application.yml} maps to codes. */
public final class ExceptionCodes {

    /** These match nearly everything, so they only stand in for a 500. */
    private static final Set<Class<?>> GENERAL =
            Set.of(Throwable.class, Exception.class, RuntimeException.class, ServletException.class);

    private final Map<Class<?>, Integer> codes;

    public ExceptionCodes(Map<Class<?>, Integer> codes) {
        this.codes = Map.copyOf(codes);
    }

    /** Returns the code of the class that is closest to one of the exceptions; of two as close, the outer one's. */
    public @Nullable Integer specific(List<Throwable> causes) {
        Integer best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (Throwable cause : causes) {
            int distance = 0;
            for (Class<?> type = cause.getClass();
                    !GENERAL.contains(type) && distance < bestDistance;
                    type = type.getSuperclass()) {
                if (this.codes.containsKey(type)) {
                    best = this.codes.get(type);
                    bestDistance = distance;
                }
                distance++;
            }
        }
        return best;
    }

    /** Returns the code for an exception that nothing else explains. */
    public @Nullable Integer general(Throwable ex) {
        for (Class<?> type = ex.getClass(); type != null; type = type.getSuperclass()) {
            if (this.codes.containsKey(type)) {
                return this.codes.get(type);
            }
        }
        return null;
    }
}
