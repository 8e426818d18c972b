package io.github.mplus.internal.body;

import io.github.mplus.CodeException;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;

/** Refuses a body for which other requests have left no memory. The client may send it again. */
public final class NoRoomException extends CodeException {

    public static final String RETRY_AFTER_SECONDS = "5";

    public NoRoomException(FailureFactory failures) {
        super(503);
        withText(Text.NO_ROOM.with().in(failures));
    }

    /** A burst causes many of these, and where one was thrown says nothing. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
