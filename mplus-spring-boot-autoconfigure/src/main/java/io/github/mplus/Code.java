package io.github.mplus;

/**
 * A code with its own text, for use in place of a number. An enum, a record or any other class may implement it, and an
 * exception that does is answered as its code.
 *
 * <p>It needs no registration, so two may share a number. What is registered for that number comes first, which lets
 * {@code application.yml} reword and translate it.
 *
 * @since 1.1.0
 */
public interface Code {

    /** Returns the number that clients see. */
    int code();

    /** Returns the text, which may have placeholders. */
    String text();

    /** Returns the HTTP status, or 0 to leave it to {@code mplus.errors.default-status} or the first three digits. */
    default int status() {
        return 0;
    }
}
