package io.github.mplus.internal.reply;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.text.FailureFactory;
import org.jspecify.annotations.Nullable;

/** {@link PlusPlus} as mplus itself uses it: with the state of its reply, and the texts of its failures. */
public interface InternalPlusPlus extends PlusPlus, FailureFactory {

    ReplySlot slot();

    /** Returns what {@link #successText(String)} has set, if anything. */
    @Nullable
    String successText();

    /** Gives the response the CORS headers of its path, if it has not come far enough to have them. */
    void allowOrigin();

    /** Gives a reply, unless there has been one. */
    default void send(Reply reply) {
        slot().offer(reply.isEmpty() ? HeadReply.around(reply, request()) : reply, response());
    }
}
