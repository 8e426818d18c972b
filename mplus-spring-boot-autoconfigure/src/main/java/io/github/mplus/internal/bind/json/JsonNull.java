package io.github.mplus.internal.bind.json;

/** JSON's {@code null} in a tree, where Java's means that there is no value. */
public enum JsonNull {
    INSTANCE
}
