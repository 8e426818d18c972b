package io.github.mplus.internal.json;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Spring MVC's first JSON converter, or its mapper. Each method fails with an {@link IllegalStateException}. */
public interface JsonWriter {

    /** Writes a value as UTF-8, never under a root name. */
    byte[] write(Object value);

    /** Writes a handler's data as UTF-8, as if the handler had returned it. */
    byte[] writeReply(Object value, @Nullable Class<?> view);

    /** Writes the result of an {@code ErrorFormat}, which shows no more of its data than has been written. */
    byte[] writeAround(Object result, WrittenData data);

    /**
     * Returns whether a converter's output cannot go into an envelope, and this writer has to write both at once. That
     * of fastjson has references that count from the root.
     *
     * @param converter {@code null} for this writer's own
     */
    default boolean writesWhole(@Nullable Class<?> converter) {
        return false;
    }

    /** Returns what a client would read of a value: maps, lists, texts, numbers and booleans. */
    @Nullable
    Object asSeen(Object value);

    /** Reads valid UTF-8 as the library would read a body, but never under a root name. */
    @Nullable
    Object read(byte[] json, Type type);
}
