package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams an object. Each name waits for the start of its value, which may keep the member from the mapper. */
final class ObjectLevel extends JsonStream.Level {

    private final ObjectShape shape;

    /** The member that has named a polymorphic value's type, and has been read. */
    private final @Nullable String typeProperty;

    /** The first 64 settable properties that have been sent. */
    private long seen;

    /** All other names that have been sent. */
    private @Nullable Set<String> alsoSeen;

    /** Once the object has ended: how many of the settable properties that mind being absent have been looked at. */
    private int lookedAt = -1;

    ObjectLevel(ObjectShape shape, @Nullable String typeProperty) {
        this.shape = shape;
        this.typeProperty = typeProperty;
    }

    @Override
    void next(JsonStream stream, JsonEdits.Output output) {
        while (this.lookedAt < 0 && stream.tokens.next() == Token.NAME) {
            String name = stream.tokens.source().text();
            stream.require(this.typeProperty == null || !name.equalsIgnoreCase(this.typeProperty));
            int index = this.shape.find(name, true);
            Token token = stream.tokens.next();
            Object value = index >= 0 ? known(index, token, stream) : other(name, index, token, stream);
            if (value != null) {
                stream.member(index >= 0 ? this.shape.settable(index).name() : name, value, output);
                return;
            }
        }
        this.lookedAt = Math.max(this.lookedAt, 0);
        int[] minding = this.shape.mindingAbsence();
        while (this.lookedAt < minding.length) {
            int index = minding[this.lookedAt++];
            SettableProperty settable = this.shape.settable(index);
            Object value = isNew(index) && !settable.name().equals(this.typeProperty)
                    ? settable.convert(null, stream.conversion)
                    : null;
            stream.require(!stream.conversion.hasFailed());
            if (value != null) {
                stream.member(settable.name(), value, output);
                return;
            }
        }
        stream.replaceLevel(null);
        output.pass();
    }

    private @Nullable Object known(int index, Token token, JsonStream stream) {
        SettableProperty settable = this.shape.settable(index);
        if (!settable.isVisible(stream.conversion)) {
            stream.tokens.skip(token);
            return null;
        }
        stream.require(isNew(index));
        if (stream.passes(settable.shape(), token)) {
            return JsonStream.AS_SENT;
        }
        Object sent = stream.tokens.value(token);
        return stream.outcome(token, sent, settable.convert(sent, stream.conversion));
    }

    private @Nullable Object other(String name, int index, Token token, JsonStream stream) {
        if (index == Names.CLOSED) {
            stream.tokens.skip(token);
            return null;
        }
        Shape unknown = this.shape.unknown(stream.conversion);
        stream.require(unknown != null && isNew(name));
        return stream.value(Objects.requireNonNull(unknown), token);
    }

    private boolean isNew(int index) {
        if (index >= Long.SIZE) {
            return isNew(this.shape.settable(index).name());
        }
        long before = this.seen;
        this.seen |= 1L << index;
        return this.seen != before;
    }

    private boolean isNew(String name) {
        if (this.alsoSeen == null) {
            this.alsoSeen = new HashSet<>();
        }
        return this.alsoSeen.add(name);
    }
}
