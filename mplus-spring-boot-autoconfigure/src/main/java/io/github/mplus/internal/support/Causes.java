package io.github.mplus.internal.support;

import io.github.mplus.BindFailure;
import io.github.mplus.Code;
import io.github.mplus.CodeException;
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

    /** Returns whether an exception is an answer that the application has chosen: a code or a failure. */
    public static boolean isDeliberate(Throwable ex) {
        return ex instanceof CodeException || ex instanceof Code || ex instanceof BindFailure;
    }

    /** Throws a code or a failure with which the application's code has answered, however deep it has been wrapped. */
    public static void rethrowDeliberate(Throwable ex) {
        for (Throwable cause : of(ex)) {
            if (isDeliberate(cause)) {
                throw cause instanceof RuntimeException unchecked ? unchecked : new CodeException((Code) cause, cause);
            }
        }
    }
}
