package io.github.mplus.internal.json;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The application's JSON mapper, which is used and never changed.
 *
 * <p>Documents pass through this interface as trees of {@link JsonObject}, {@code List}, {@code String}, {@code
 * Boolean}, {@code Integer}, {@code Long}, {@link JsonNumber} and {@link JsonNull}.
 */
public interface JsonEngine {

    /**
     * Writes a value as UTF-8.
     *
     * @throws RuntimeException if the mapper cannot
     */
    byte[] write(Object value);

    /** Opens a document of ASCII bytes. */
    JsonTokens tokens(byte[] ascii);

    /** Opens a document. */
    JsonTokens tokens(String text);

    /**
     * Returns the mapper's view of a type.
     *
     * @throws RuntimeException if the type's definition makes no sense to the mapper
     */
    JsonType type(Type type);

    /** Says where the mapper failed, if the exception is its own. */
    @Nullable
    JsonFailure explain(Throwable ex);
}
