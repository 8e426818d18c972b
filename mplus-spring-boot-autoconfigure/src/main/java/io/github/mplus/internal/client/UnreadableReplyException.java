package io.github.mplus.internal.client;

import org.jspecify.annotations.Nullable;
import org.springframework.web.client.RestClientException;

/** Another service's reply is not what its client's entry says. The message repeats nothing of that reply. */
public final class UnreadableReplyException extends RestClientException {

    UnreadableReplyException(String client, int status, String fault, @Nullable Throwable cause) {
        super("The client '" + client + "' got a reply with status " + status + " that " + fault, cause);
    }
}
