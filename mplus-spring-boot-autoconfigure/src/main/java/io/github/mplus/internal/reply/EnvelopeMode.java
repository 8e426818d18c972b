package io.github.mplus.internal.reply;

/** Which successes of a route get the envelope, as far as its declaration tells. */
public enum EnvelopeMode {
    OFF,

    /** Those of {@code pp.json}. What the method returns is a download, a stream, a view or an envelope already. */
    REPLIES,

    /** Also what the method returns, depending on the value and its media type. */
    BY_VALUE,

    /** Also what the method returns, which is data of a known type. */
    DATA;

    public boolean coversResults() {
        return this == BY_VALUE || this == DATA;
    }
}
