package io.github.mplus.internal.body;

/**
 * What one request may cost.
 *
 * @param maxBodySize bytes of buffered body
 * @param maxValues form and query values
 * @param maxJsonTokens names, values and brackets of JSON, with a decimal as two
 * @param maxDepth levels of nesting
 * @param maxErrors field errors listed
 */
public record Limits(int maxBodySize, int maxValues, int maxJsonTokens, int maxDepth, int maxErrors) {

    /** The limits of an application that sets none. */
    public static final Limits DEFAULT = new Limits(10 * 1024 * 1024, 10_000, 2_000_000, 64, 100);
}
