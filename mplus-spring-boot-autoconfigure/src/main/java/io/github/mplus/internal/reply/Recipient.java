package io.github.mplus.internal.reply;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.text.Wording;

/** The request that a reply is for. */
public interface Recipient extends PlusPlus, Wording {

    ReplySlot slot();

    /** Gives a reply, unless there has been one. */
    default void send(Reply reply) {
        slot().offer(reply, response());
    }
}
