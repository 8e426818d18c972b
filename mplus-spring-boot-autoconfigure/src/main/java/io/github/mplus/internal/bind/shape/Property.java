package io.github.mplus.internal.bind.shape;

import org.jspecify.annotations.Nullable;

/**
 * A property by both its names.
 *
 * @param name its JSON name; empty if it is unwrapped into its owner
 * @param shape {@code null} if no request can set it
 */
public record Property(
        Class<?> owner,
        String name,
        String javaName,
        @Nullable Shape shape) {}
