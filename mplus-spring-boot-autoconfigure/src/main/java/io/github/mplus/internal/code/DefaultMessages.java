package io.github.mplus.internal.code;

import io.github.mplus.Code;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** The registry of codes, in memory. A message is what has been registered for an id, over an enum's constant. */
public final class DefaultMessages implements Messages {

    private final StatusRule statuses;

    /** By folded id, so that two which Spring Boot would confuse meet here. */
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    public DefaultMessages(StatusRule statuses) {
        this.statuses = statuses;
    }

    @Override
    public Optional<Message> find(int code) {
        return findById(String.valueOf(code));
    }

    @Override
    public Optional<Message> findById(String id) {
        Entry entry = entry(id);
        if (entry == null || entry.id().equals(id)) {
            return Optional.ofNullable(entry != null ? entry.message() : null);
        }
        return Optional.ofNullable(
                whole(id, entry.registered(), entry.constant()).toMessage());
    }

    @Override
    public List<Message> all() {
        return this.entries.values().stream()
                .<Message>flatMap(entry -> Stream.ofNullable(entry.message()))
                .sorted(Comparator.comparing(Message::id, CodeIds.ORDER))
                .toList();
    }

    @Override
    public synchronized void add(Message message) {
        checkFree(Definition.of(message));
        replace(message);
    }

    @Override
    public synchronized void replace(Message message) {
        Entry entry = put(message.id(), true, Definition.of(message), constantOf(message.id()));
        if (entry.message() != null && entry.message().status() == message.status()) {
            this.entries.put(
                    CodeIds.fold(message.id()),
                    new Entry(entry.id(), true, entry.registered(), entry.constant(), message));
        }
    }

    /**
     * Registers what may be only a part of a message.
     *
     * @param spelled whether its id is as it was meant. An environment variable has lost the case, and stands for any
     */
    public synchronized void add(Definition part, boolean spelled) {
        checkFree(part);
        put(part.id(), spelled, part, constantOf(part.id()));
    }

    @Override
    public synchronized <E extends Enum<E> & Code> void addAll(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            String id = CodeIds.of(constant);
            Assert.state(
                    CodeIds.isValid(id), () -> name(constant) + " needs an id of 1 to 64 letters, digits, _ and -");
            Enum<?> first = constantOf(id);
            if (first == null) {
                Definition whole =
                        whole(id, put(id, true, registered(id), constant).registered(), constant);
                Assert.state(whole.text() != null, () -> name(constant) + " needs a text");
                Assert.state(
                        whole.hasValidStatus(),
                        () -> name(constant) + " needs a status from 200 to 599. Return one from its status(), or set"
                                + " mplus.errors.default-status");
            } else if (!first.equals(constant)) {
                throw new IllegalStateException(name(first) + " and " + name(constant) + " both have the code " + id
                        + ". Change one, or do not list its enum");
            }
        }
    }

    /** Returns what has been registered for an id, leaving constants aside. */
    @Nullable
    Definition registered(String id) {
        Entry entry = entry(id);
        return entry != null && entry.registered() != null ? entry.registered().as(id) : null;
    }

    private @Nullable Entry entry(String id) {
        Entry entry = this.entries.get(CodeIds.fold(id));
        return entry != null && (!entry.spelled() || entry.id().equals(id)) ? entry : null;
    }

    private @Nullable Enum<?> constantOf(String id) {
        Entry entry = entry(id);
        return entry != null ? entry.constant() : null;
    }

    private void checkFree(Definition part) {
        Definition first = registered(part.id());
        if (first != null) {
            throw new IllegalStateException("Code " + part.id() + " is registered twice, as '"
                    + Objects.toString(first.text(), "") + "' and as '" + part.text() + "'. Keep either mplus.messages."
                    + part.id() + " or one call of Messages.add");
        }
    }

    private Entry put(String id, boolean spelled, @Nullable Definition registered, @Nullable Enum<?> constant) {
        Entry other = this.entries.get(CodeIds.fold(id));
        if (other != null && entry(id) == null) {
            throw new IllegalStateException("The codes " + other.id() + " and " + id
                    + " differ only in case, _ or -, which Spring Boot cannot tell apart. Rename one");
        }
        Entry entry = new Entry(
                id,
                spelled,
                registered,
                constant,
                whole(id, registered, constant).toMessage());
        this.entries.put(CodeIds.fold(id), entry);
        return entry;
    }

    private Definition whole(String id, @Nullable Definition registered, @Nullable Enum<?> constant) {
        Definition own = registered != null ? registered.as(id) : Definition.of(id);
        return this.statuses.apply(own.over(constant instanceof Code known ? Definition.of(known) : null));
    }

    private static String name(Enum<?> constant) {
        return constant.getDeclaringClass().getName() + "." + constant.name();
    }

    /** All that is known of one code; it has a message once that includes a text and a status. */
    private record Entry(
            String id,
            boolean spelled,
            @Nullable Definition registered,
            @Nullable Enum<?> constant,
            @Nullable Message message) {}
}
