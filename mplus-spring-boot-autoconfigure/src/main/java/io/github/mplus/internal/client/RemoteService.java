package io.github.mplus.internal.client;

import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.code.StandardErrorFormat;
import java.util.Set;

/**
 * An entry of {@code mplus.clients}.
 *
 * @param envelope whether its successes come in an envelope
 * @param relay the ids that are passed on, or {@link #ALL}
 */
public record RemoteService(
        String name, boolean envelope, String successCode, StandardErrorFormat.Names names, Set<String> relay) {

    public static final String ALL = "*";

    /** Returns whether a code that was sent is one from a property, where {@code 00000} may have become the number 0. */
    static boolean isSame(String sent, String configured) {
        return sent.equals(configured)
                || (sent.startsWith("0")
                        && sent.replaceFirst("^0+(?=\\d+$)", "").equals(configured));
    }

    boolean isSuccess(String id) {
        return isSame(id, this.successCode);
    }

    /** A bare status, or a refusal of this service's credentials, would mean something else to its own caller. */
    boolean relays(RemoteCodeException code) {
        return this.relay.stream().anyMatch(id -> isSame(code.id(), id))
                || (this.relay.contains(ALL)
                        && !code.id().matches("[1-5]\\d\\d")
                        && code.status() != 401
                        && code.status() != 403);
    }
}
