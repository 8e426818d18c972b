package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;

/** Hears of replies, for metrics. It is called on the request's thread and must not throw. */
public interface ReplyListener {

    /**
     * A request was answered with a code or, if it had none, with its status for a code.
     *
     * @param known whether the code is registered or a status. Others may be made up at run time, without end
     */
    void replied(String code, int status, boolean known);

    /** A request could not be bound. */
    void failedToBind(BindFailure.Kind kind);
}
