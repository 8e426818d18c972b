package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.BindFailureHandler;
import io.github.mplus.Message;
import io.github.mplus.MessageCallback;
import io.github.mplus.Messages;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.StatusHandler;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.support.Steps;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** The application's reply handlers. It is filled at start-up and only read afterwards. */
public final class ReplyRegistry implements ReplyHandlers {

    private static final String ALL_KINDS = "all bind failures";

    private final Map<Object, BindFailureHandler> failures = new ConcurrentHashMap<>();

    private final Map<Integer, StatusHandler> statuses = new ConcurrentHashMap<>();

    private final Map<String, MessageCallback> codes = new ConcurrentHashMap<>();

    @Override
    public ReplyHandlers onBindFailure(BindFailureHandler handler) {
        return register(this.failures, ALL_KINDS, handler);
    }

    @Override
    public ReplyHandlers onBindFailure(BindFailure.Kind kind, BindFailureHandler handler) {
        return register(this.failures, kind, handler);
    }

    @Override
    public ReplyHandlers onStatus(int status, StatusHandler handler) {
        BodyReply.checkStatus(status);
        return register(this.statuses, status, handler);
    }

    @Override
    public ReplyHandlers onCode(int code, MessageCallback callback) {
        return onCodeId(String.valueOf(code), callback);
    }

    @Override
    public ReplyHandlers onCodeId(String id, MessageCallback callback) {
        return register(this.codes, id, callback);
    }

    /** Fails for a callback whose code is not registered, or has one of its own. */
    void check(Messages messages) {
        for (String code : this.codes.keySet()) {
            Message message = messages.findById(code)
                    .orElseThrow(() -> new IllegalStateException("ReplyHandlers.onCode was given the code " + code
                            + ", which is not registered. Add mplus.messages." + code + ".text"));
            Assert.state(message.callback() == null, () -> "Code " + code + " has two callbacks. Keep one");
        }
    }

    @Nullable
    BindFailureHandler forFailure(BindFailure.Kind kind) {
        return this.failures.getOrDefault(kind, this.failures.get(ALL_KINDS));
    }

    @Nullable
    StatusHandler forStatus(int status) {
        return this.statuses.get(status);
    }

    @Nullable
    MessageCallback forCode(Definition code) {
        return code.callback() != null ? code.callback() : this.codes.get(code.id());
    }

    private <K, H> ReplyHandlers register(Map<K, H> handlers, K key, H handler) {
        H first = handlers.putIfAbsent(key, handler);
        if (first != null) {
            throw new IllegalStateException("Two reply handlers are registered for " + key + ": " + Steps.name(first)
                    + " and " + Steps.name(handler) + ". Keep one");
        }
        return this;
    }
}
