package io.github.mplus.internal.client;

import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.json.JsonWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/** Reads another service's replies, for every kind of client. It finds the data, and leaves decoding it to the client. */
public final class ReplyReader {

    private static final int MAX_ERROR_SIZE = 256 * 1024;

    private final RemoteService service;

    private final JsonEngine parser;

    private final Supplier<JsonWriter> json;

    ReplyReader(RemoteService service, JsonEngine parser, Supplier<JsonWriter> json) {
        this.service = service;
        this.parser = parser;
        this.json = json;
    }

    public boolean expectsEnvelope() {
        return this.service.envelope();
    }

    /** Returns whether a reply is one to {@link #unwrap}. That to a {@code HEAD} request never is. */
    public boolean isEnveloped(ReplyHead head) {
        int status = head.status();
        return expectsEnvelope() && status / 100 == 2 && status != 204 && status != 205 && head.isJson();
    }

    /** Returns whether a reply is one for {@link #readError}. */
    public boolean mayHaveCode(ReplyHead head) {
        return head.status() >= 400 && head.isJson();
    }

    /**
     * Returns the data in an envelope.
     *
     * @throws RemoteCodeException if it has a code in place of that
     * @throws UnreadableReplyException if it is no sound envelope
     */
    public Content unwrap(ReplyHead head, InputStreamSource body) {
        ReplyMembers members;
        try {
            members = members(head, body.getInputStream().readAllBytes());
        } catch (IOException ex) {
            throw unreadable(head, "is cut off", ex);
        }
        String fault = members.fault();
        if (fault != null) {
            throw unreadable(head, fault, null);
        }
        String id = members.id();
        if (id == null) {
            String entry = "mplus.clients." + this.service.name();
            throw unreadable(
                    head,
                    "is no envelope: it has no code in \""
                            + this.service.names().code() + "\". Check " + entry + ".envelope and " + entry + ".names",
                    null);
        }
        if (!this.service.isSuccess(id) || head.isProblem()) {
            throw toException(id, head, members);
        }
        byte[] data = Objects.requireNonNullElse(members.data(), new byte[0]);
        return new Content(new ByteArrayInputStream(data), data.length, head.typeOfData());
    }

    /** Looks for a code in the start of an error's body. */
    public ErrorBody readError(ReplyHead head, InputStreamSource source) {
        InputStream body;
        byte[] start;
        try {
            body = source.getInputStream();
            start = body.readNBytes(MAX_ERROR_SIZE);
        } catch (IOException ex) {
            // HttpURLConnection throws for an error that has no body, as for one that breaks off.
            return new ErrorBody(
                    head.announcesBody() ? unreadable(head, "is cut off", ex) : null, InputStream.nullInputStream());
        }
        ReplyMembers members = members(head, start);
        boolean whole = start.length < MAX_ERROR_SIZE;
        String id = members.id();
        RuntimeException failure = null;
        if (id != null && !this.service.isSuccess(id)) {
            String fault = whole ? members.fault() : "is too large for an error";
            failure = fault == null ? toException(id, head, members) : unreadable(head, fault, null);
        }
        InputStream read = new ByteArrayInputStream(start);
        return new ErrorBody(failure, whole || failure != null ? read : new SequenceInputStream(read, body));
    }

    /** Returns the text in data that {@link #unwrap} has given: that of a string, or else the JSON itself. */
    public String textOf(byte[] data) {
        return data.length > 0 && data[0] == '"'
                ? String.valueOf(this.parser.readExactly(data))
                : new String(data, StandardCharsets.UTF_8);
    }

    private ReplyMembers members(ReplyHead head, byte[] body) {
        return new ReplyMembers(this.parser, this.service.names(), head, body);
    }

    private RemoteCodeException toException(String id, ReplyHead head, ReplyMembers members) {
        byte[] data = members.data();
        return new RemoteCodeException(
                this.service.name(),
                id,
                head.status(),
                members.text(),
                members.errors(),
                data != null ? type -> decode(data, type) : null);
    }

    private UnreadableReplyException unreadable(ReplyHead head, String fault, @Nullable Throwable cause) {
        return new UnreadableReplyException(this.service.name(), head.status(), fault, cause);
    }

    private @Nullable Object decode(byte[] data, Type type) {
        try {
            return type == Object.class
                    ? this.parser.readExactly(data)
                    : this.json.get().read(data, type);
        } catch (IllegalStateException | JsonFailure ex) {
            throw new IllegalStateException(
                    "The data that the client '" + this.service.name() + "' got is no " + type.getTypeName(), ex);
        }
    }

    /** An envelope's data, as JSON in UTF-8. It has no bytes if it is {@code null} or absent. */
    public record Content(InputStream body, int length, String contentType) {}

    /**
     * An error reply that has been looked into.
     *
     * @param failure what to throw; {@code null} if it has no code, and is the client's to deal with
     * @param body the body from its start
     */
    public record ErrorBody(@Nullable RuntimeException failure, InputStream body) {}
}
