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

    /**
     * Gives a callback to a {@linkplain StringCode string code}. Start-up fails if the code is not registered.
     *
     * @since 1.2.0
     */
    default ReplyHandlers onCodeId(String id, MessageCallback callback) {
        if (!Ids.isNumber(id)) {
            throw new UnsupportedOperationException(getClass().getName() + " does not implement onCodeId");
        }
        return onCode(Integer.parseInt(id), callback);
    }
}
