package io.github.mplus.internal.body.memory;

/** The limits that turn a request away with a 503. */
public enum Shortage {
    MAX_WAIT("Other requests' models have filled their share of the heap for longer than mplus.body.max-wait"),
    MAX_DISK("Other requests' bodies have used up mplus.body.max-total and mplus.body.max-disk"),
    TEMP_FILE("Other requests' bodies have used up mplus.body.max-total, and no file can be written in java.io.tmpdir");

    private final String reason;

    Shortage(String reason) {
        this.reason = reason;
    }

    /** Returns what the log tells the operator. */
    public String reason() {
        return this.reason;
    }
}
