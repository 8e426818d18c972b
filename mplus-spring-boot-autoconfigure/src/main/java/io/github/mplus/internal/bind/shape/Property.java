package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.FieldSource;
import org.jspecify.annotations.Nullable;

/**
 * A property by both its names.
 *
 * @param name its JSON name, or that of its header or cookie; empty if it is unwrapped into its owner
 * @param shape {@code null} if no request can set it
 * @param source where it comes from, if not from the path, the body or the query
 */
public record Property(
        Class<?> owner,
        String name,
        String javaName,
        @Nullable Shape shape,
        @Nullable FieldSource source) {}
