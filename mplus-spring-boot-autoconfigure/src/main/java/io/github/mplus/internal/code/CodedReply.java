package io.github.mplus.internal.code;

import io.github.mplus.CodeReply;
import io.github.mplus.Violation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reply with the id of its code, for which {@link CodeReply} has no room. */
public record CodedReply(String id, CodeReply reply) {

    public CodedReply(String id, int status, String message, @Nullable Object data, List<Violation> errors) {
        this(id, new CodeReply(status, Objects.requireNonNullElse(CodeIds.number(id), status), message, data, errors));
    }

    public int status() {
        return this.reply.status();
    }

    public String message() {
        return this.reply.message();
    }

    /** Returns this reply with other data and errors. */
    public CodedReply with(@Nullable Object data, List<Violation> errors) {
        return new CodedReply(this.id, status(), message(), data, errors);
    }
}
