package io.github.mplus.internal.message;

import java.util.ArrayList;
import java.util.List;

/** An exception and its causes. */
public final class Causes {

    private static final int MAX_LENGTH = 32;

    private Causes() {}

    /** Returns the chain, outermost first. It is cut off, since causes can form a circle. */
    public static List<Throwable> of(Throwable ex) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = ex; cause != null && chain.size() < MAX_LENGTH; cause = cause.getCause()) {
            chain.add(cause);
        }
        return chain;
    }
}
