package io.github.mplus;

import java.util.List;
import java.util.Optional;

/** The application's registry of codes: a bean that is safe for concurrent use. */
public interface Messages {

    /** Returns the message registered for a code. */
    Optional<Message> find(int code);

    /** Returns a snapshot of all messages, ordered by code. */
    List<Message> all();

    /**
     * Registers a message.
     *
     * @throws IllegalStateException if its code is already registered
     */
    void add(Message message);
}
