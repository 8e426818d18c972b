package io.github.mplus;

/** Answers a code in place of the usual body. Register it on a {@link Message} or with {@link ReplyHandlers}. */
@FunctionalInterface
public interface MessageCallback {

    /**
     * Replies for the code. If it does not reply, or calls back the same code, the usual body is sent.
     *
     * @param reply the code, its status, its text as translated and filled for this request, and the data
     */
    void handle(PlusPlus pp, CodeReply reply);
}
