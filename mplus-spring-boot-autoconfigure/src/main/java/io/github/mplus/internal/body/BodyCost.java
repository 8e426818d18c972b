package io.github.mplus.internal.body;

/**
 * Estimates the heap that the objects made of a body take. Three bytes of JSON can make an object of fifty times that,
 * so its size alone does not tell.
 */
final class BodyCost {

    /** Text is decoded into two bytes a character, in a buffer that grows, and then copied. */
    private static final int PER_BYTE = 4;

    private static final int PER_CONTAINER = 96;

    private static final int PER_VALUE = 40;

    /** A tree or a map also keeps the names, and an entry for each value. */
    private static final int UNTYPED = 3;

    private static final byte[] WEIGHTS = new byte[256];

    static {
        WEIGHTS['{'] = PER_CONTAINER;
        WEIGHTS['['] = PER_CONTAINER;
        WEIGHTS[','] = PER_VALUE;
    }

    private BodyCost() {}

    /** Returns the cost of a JSON document's objects and values. Such marks within a string only add to it. */
    static long ofStructure(byte[] json) {
        long cost = 0;
        for (byte b : json) {
            cost += WEIGHTS[b & 0xFF];
        }
        return cost;
    }

    /** Returns the whole cost of a body, given that of its structure. */
    static long of(int size, long structure, boolean untyped) {
        return Math.max((long) PER_BYTE * size, size + structure * (untyped ? UNTYPED : 1));
    }
}
