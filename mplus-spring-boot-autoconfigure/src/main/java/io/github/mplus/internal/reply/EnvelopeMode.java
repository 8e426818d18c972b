package io.github.mplus.internal.reply;

/** Which successes of a route get the envelope, as far as its declaration tells, and whether that is flat. */
public enum EnvelopeMode {
    OFF,

    /** Those of {@code pp.json}. What the method returns is a download, a stream, a view or an envelope already. */
    REPLIES,

    /** Also what the method returns, if that turns out to be data. */
    RESULTS,

    FLAT_REPLIES,

    FLAT_RESULTS;

    public boolean coversResults() {
        return this == RESULTS || this == FLAT_RESULTS;
    }

    public boolean isFlat() {
        return this == FLAT_REPLIES || this == FLAT_RESULTS;
    }

    /** Returns this mode with a flat envelope. */
    public EnvelopeMode flattened() {
        return this == OFF ? OFF : (coversResults() ? FLAT_RESULTS : FLAT_REPLIES);
    }
}
