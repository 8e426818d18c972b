package io.github.mplus;

/**
 * Replaces the replies that mplus makes by itself. Start-up fails if two handlers are registered for one thing.
 *
 * @see MplusConfigurer#addReplyHandlers(ReplyHandlers)
 */
public interface ReplyHandlers {

    /** Handles every kind of bind failure that has no handler of its own. */
    ReplyHandlers onBindFailure(BindFailureHandler handler);

    /** Handles one kind of bind failure. */
    ReplyHandlers onBindFailure(BindFailure.Kind kind, BindFailureHandler handler);

    /** Handles {@link PlusPlus#status(int)} and the shortcut for a status from 200 to 599. */
    ReplyHandlers onStatus(int status, StatusHandler handler);

    /** Gives a callback to a code from {@code application.yml}. Start-up fails if the code is not registered. */
    ReplyHandlers onCode(int code, MessageCallback callback);
}
