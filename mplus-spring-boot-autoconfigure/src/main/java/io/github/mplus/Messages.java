package io.github.mplus;

import java.util.List;
import java.util.Optional;
import org.springframework.util.Assert;

/** The application's registry of codes: a bean that is safe for concurrent use. */
public interface Messages {

    /** Returns the message registered for a code. */
    Optional<Message> find(int code);

    /**
     * Returns the message registered for an {@linkplain StringCode#id() id}, which may be a number's.
     *
     * @since 1.2.0
     */
    default Optional<Message> findById(String id) {
        return Ids.isNumber(id)
                ? find(Integer.parseInt(id))
                : all().stream().filter(message -> message.id().equals(id)).findFirst();
    }

    /** Returns a snapshot of all messages: the numbers in order, and then the string codes by their ids. */
    List<Message> all();

    /**
     * Registers a message.
     *
     * @throws IllegalStateException if its code is already registered
     */
    void add(Message message);

    /**
     * Registers a message in place of what is registered for its code, if anything, also while the application runs.
     *
     * @throws UnsupportedOperationException in an application's own registry that does not implement this
     * @since 1.2.0
     */
    default void replace(Message message) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement replace");
    }

    /**
     * Makes an enum's constants known by their numbers or ids. What is registered for one of those, before or after, comes
     * first.
     *
     * @throws IllegalStateException if two constants that are known in this way have one number
     * @since 1.1.0
     */
    default <E extends Enum<E> & Code> void addAll(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            Assert.state(
                    Ids.isNumber(Ids.of(constant)),
                    () -> getClass().getName() + " takes only numbers, and " + type.getName()
                            + " has string codes. Remove that Messages bean, or do not list the enum");
            if (find(constant.code()).isEmpty()) {
                add(
                        constant.status() != 0
                                ? Message.of(constant.code(), constant.status(), constant.text())
                                : Message.of(constant.code(), constant.text()));
            }
        }
    }
}
