package io.github.mplus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * The request could not be read, bound or validated. mplus answers it with a 4xx, or hands it to a {@link
 * BindFailureHandler}. Its message is meant for the client; it has no stack trace.
 */
public final class BindFailure extends RuntimeException {

    private final Kind kind;

    private final int status;

    private final List<Violation> errors;

    /**
     * Creates a failure.
     *
     * @throws IllegalArgumentException if the status is not a 4xx
     */
    public BindFailure(Kind kind, int status, String message, List<Violation> errors, @Nullable Throwable cause) {
        super(message, cause, false, false);
        Assert.isTrue(status >= 400 && status <= 499, "The status of a bind failure must be a 4xx");
        this.kind = kind;
        this.status = status;
        this.errors = List.copyOf(errors);
    }

    /** Returns the 400 with which a {@link ModelSelector} refuses a request. */
    public static BindFailure noModel(String message) {
        return new BindFailure(Kind.MODEL_SELECT, 400, message, List.of(), null);
    }

    /** Returns the stage that failed. */
    public Kind kind() {
        return this.kind;
    }

    /** Returns the HTTP status. */
    public int status() {
        return this.status;
    }

    /** Returns the field errors in a stable order; none if no single field is at fault. */
    public List<Violation> errors() {
        return this.errors;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The stage at which a request failed. */
    public enum Kind {
        /** The body did not arrive whole. */
        BODY_READ,
        /** A limit was passed: 413 for a size, 400 for a number of values or levels. */
        TOO_LARGE,
        /** The body's media type or charset is not supported: 415. */
        MEDIA_TYPE,
        /** The bytes are not what their media type and charset promise. */
        MALFORMED,
        /** A value does not fit its field. */
        CONVERSION,
        /** A Bean Validation constraint failed. */
        CONSTRAINT,
        /** A {@link SelfValidating} object rejected itself. */
        SELF_VALIDATION,
        /** A {@link ModelSelector} found no type. */
        MODEL_SELECT
    }
}
