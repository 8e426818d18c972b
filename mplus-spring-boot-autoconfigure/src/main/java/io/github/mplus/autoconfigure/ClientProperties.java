package io.github.mplus.autoconfigure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code mplus.clients.<name>.*} properties. */
class ClientProperties {

    /** Whether its successes come in an envelope that is not flat. */
    private boolean envelope = false;

    /** Its code of a success. By default, mplus.envelope.code. */
    private @Nullable String successCode;

    /** Its names for code, message, data and errors. By default, mplus.errors.names. */
    private final Map<Member, String> names = new EnumMap<>(Member.class);

    /** Codes that are passed on if nobody catches them, or "*". */
    private List<String> relay = new ArrayList<>();

    public boolean isEnvelope() {
        return this.envelope;
    }

    public void setEnvelope(boolean envelope) {
        this.envelope = envelope;
    }

    public @Nullable String getSuccessCode() {
        return this.successCode;
    }

    public void setSuccessCode(@Nullable String successCode) {
        this.successCode = successCode;
    }

    public Map<Member, String> getNames() {
        return this.names;
    }

    public List<String> getRelay() {
        return this.relay;
    }

    public void setRelay(List<String> relay) {
        this.relay = relay;
    }

    /** The members of an envelope. */
    enum Member {
        CODE,
        MESSAGE,
        DATA,
        ERRORS
    }
}
