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

    /**
     * Makes an enum's constants known by their numbers. What is registered for one of those, before or after, comes
     * first.
     *
     * @throws IllegalStateException if two constants that are known in this way have one number
     * @since 1.1.0
     */
    default <E extends Enum<E> & Code> void addAll(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (find(constant.code()).isEmpty()) {
                add(
                        constant.status() != 0
                                ? Message.of(constant.code(), constant.status(), constant.text())
                                : Message.of(constant.code(), constant.text()));
            }
        }
    }
}
