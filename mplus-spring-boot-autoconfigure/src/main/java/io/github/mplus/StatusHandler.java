package io.github.mplus;

/** Answers a status shortcut in place of the empty reply. Register it with {@link ReplyHandlers}. */
@FunctionalInterface
public interface StatusHandler {

    /** Replies for the status. If it does not reply, or calls the same shortcut, the empty reply is sent. */
    void handle(PlusPlus pp, int status);
}
