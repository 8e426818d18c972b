package io.github.mplus.internal.code;

import io.github.mplus.Message;
import io.github.mplus.Messages;
import org.jspecify.annotations.Nullable;

/** Finds all that is known of a code: in the registry, which may be the application's own, and in the code itself. */
public final class CodeBook {

    private final Messages messages;

    private final StatusRule statuses;

    public CodeBook(Messages messages, StatusRule statuses) {
        this.messages = messages;
        this.statuses = statuses;
    }

    public Messages messages() {
        return this.messages;
    }

    public boolean isRegistered(int code) {
        return this.messages.find(code).isPresent();
    }

    /** Returns a number's message, which has a text and a status, if there is one. */
    public @Nullable Definition find(int code) {
        Message message = this.messages.find(code).orElse(null);
        return message != null ? this.statuses.apply(Definition.of(message)) : null;
    }

    /** Returns a code under what is registered for its number. Another enum's constant of that number plays no part. */
    public Definition complete(Definition code) {
        Definition registered = this.messages instanceof DefaultMessages own
                ? own.registered(code.code())
                : this.messages.find(code.code()).map(Definition::of).orElse(null);
        return this.statuses.apply(registered != null ? registered.over(code) : code);
    }
}
