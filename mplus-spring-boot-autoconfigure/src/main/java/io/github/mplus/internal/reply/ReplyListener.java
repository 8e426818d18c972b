package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;

/** Hears of replies, for metrics. It is called on the request's thread and must not throw. */
public interface ReplyListener {

    /** A request was answered with a registered code or, if it had none, with its status for a code. */
    void replied(int code, int status);

    /** A request could not be bound. */
    void failedToBind(BindFailure.Kind kind);
}
