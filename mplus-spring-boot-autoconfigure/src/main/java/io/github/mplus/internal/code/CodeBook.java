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

    public boolean isRegistered(String id) {
        return this.messages.findById(id).isPresent();
    }

    /** Returns an id's message, which has a text and a status, if there is one. */
    public @Nullable Definition find(String id) {
        Message message = this.messages.findById(id).orElse(null);
        return message != null ? this.statuses.apply(Definition.of(message)) : null;
    }

    /** Returns a code under what is registered for its id. Another enum's constant with that id plays no part. */
    public Definition complete(Definition code) {
        Definition registered = this.messages instanceof DefaultMessages own
                ? own.registered(code.id())
                : this.messages.findById(code.id()).map(Definition::of).orElse(null);
        return this.statuses.apply(registered != null ? registered.over(code) : code);
    }
}
