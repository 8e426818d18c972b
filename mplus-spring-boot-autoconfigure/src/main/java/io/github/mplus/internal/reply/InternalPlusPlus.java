package io.github.mplus.internal.reply;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.text.FailureFactory;

/** {@link PlusPlus} as mplus itself uses it: with the state of its reply, and the texts of its failures. */
public interface InternalPlusPlus extends PlusPlus, FailureFactory {

    ReplySlot slot();

    /** Gives a reply, unless there has been one. */
    default void send(Reply reply) {
        slot().offer(reply, response());
    }
}
