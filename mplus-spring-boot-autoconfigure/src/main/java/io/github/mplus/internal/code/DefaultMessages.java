package io.github.mplus.internal.code;

import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** The registry of codes, in memory. A message is what has been registered for a number, over an enum's constant. */
public final class DefaultMessages implements Messages {

    private final StatusRule statuses;

    private final Map<Integer, Definition> registered = new ConcurrentHashMap<>();

    private final Map<Integer, Enum<?>> constants = new HashMap<>();

    private final Map<Integer, Message> messages = new ConcurrentHashMap<>();

    public DefaultMessages(StatusRule statuses) {
        this.statuses = statuses;
    }

    @Override
    public Optional<Message> find(int code) {
        return Optional.ofNullable(this.messages.get(code));
    }

    @Override
    public List<Message> all() {
        return this.messages.values().stream()
                .sorted(Comparator.comparingInt(Message::code))
                .toList();
    }

    @Override
    public synchronized void add(Message message) {
        add(Definition.of(message));
        this.messages.computeIfPresent(
                message.code(), (code, merged) -> merged.status() == message.status() ? message : merged);
    }

    /** Registers what may be only a part of a message. */
    public synchronized void add(Definition entry) {
        Definition first = this.registered.putIfAbsent(entry.code(), entry);
        if (first != null) {
            throw new IllegalStateException("Code " + entry.code() + " is registered twice, as '"
                    + Objects.toString(first.text(), "") + "' and as '" + entry.text()
                    + "'. Keep either mplus.messages." + entry.code() + " or one call of Messages.add");
        }
        update(entry.code());
    }

    @Override
    public synchronized <E extends Enum<E> & Code> void addAll(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            Enum<?> first = this.constants.putIfAbsent(constant.code(), constant);
            if (first == null) {
                Definition whole = update(constant.code());
                Assert.state(whole.text() != null, () -> name(constant) + " needs a text");
                Assert.state(
                        whole.hasValidStatus(),
                        () -> name(constant) + " needs a status from 200 to 599. Return one from its status(), or set"
                                + " mplus.errors.default-status");
            } else if (!first.equals(constant)) {
                throw new IllegalStateException(name(first) + " and " + name(constant) + " both have the code "
                        + constant.code() + ". Change one, or do not list its enum");
            }
        }
    }

    /** Returns what has been registered for a number, leaving constants aside. */
    @Nullable
    Definition registered(int code) {
        return this.registered.get(code);
    }

    private Definition update(int code) {
        Definition constant = this.constants.get(code) instanceof Code known ? Definition.of(known) : null;
        Definition whole = this.statuses.apply(
                this.registered.getOrDefault(code, Definition.of(code)).over(constant));
        Message message = whole.toMessage();
        if (message != null) {
            this.messages.put(code, message);
        }
        return whole;
    }

    private static String name(Enum<?> constant) {
        return constant.getDeclaringClass().getName() + "." + constant.name();
    }
}
