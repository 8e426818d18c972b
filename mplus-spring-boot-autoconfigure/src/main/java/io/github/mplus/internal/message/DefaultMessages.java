package io.github.mplus.internal.message;

import io.github.mplus.Message;
import io.github.mplus.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The registry of codes, in memory. */
public final class DefaultMessages implements Messages {

    private final Map<Integer, Message> messages = new ConcurrentHashMap<>();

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
    public void add(Message message) {
        Message first = this.messages.putIfAbsent(message.code(), message);
        if (first != null) {
            throw new IllegalStateException("Code " + message.code() + " is registered twice, as '" + first.text()
                    + "' and as '" + message.text() + "'. Keep either mplus.messages." + message.code()
                    + " or one call of Messages.add");
        }
    }
}
