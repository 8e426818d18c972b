package io.github.mplus.internal.body;

import io.github.mplus.CodeException;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.body.memory.Shortage;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Refuses a body for which other requests have left no memory. The client may send it again. */
public final class NoRoomException extends CodeException {

    public static final String RETRY_AFTER_SECONDS = "5";

    private final Shortage shortage;

    NoRoomException(Shortage shortage, @Nullable IOException cause, RequestMemory memory, FailureFactory failures) {
        super(503, cause);
        this.shortage = shortage;
        memory.refuse(shortage);
        withText(Text.NO_ROOM.with().in(failures));
    }

    /** Returns the limit for the log. The client gets the same text for each. */
    @Override
    public String getMessage() {
        return this.shortage.reason();
    }

    /** A burst causes many of these, and where one was thrown says nothing. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
