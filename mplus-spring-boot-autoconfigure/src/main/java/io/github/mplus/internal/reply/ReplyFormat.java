package io.github.mplus.internal.reply;

import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.json.JsonText;
import io.github.mplus.internal.json.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Writes a {@link CodeReply} through the application's {@link ErrorFormat}. */
public final class ReplyFormat {

    private static final byte[] LAST_RESORT =
            "{\"code\":500,\"message\":\"Internal Server Error\"}".getBytes(StandardCharsets.UTF_8);

    private static final byte[] NULL = "null".getBytes(StandardCharsets.UTF_8);

    private final ErrorFormat format;

    private final JsonWriter json;

    private final boolean always200;

    public ReplyFormat(ErrorFormat format, JsonWriter json, boolean always200) {
        this.format = format;
        this.json = json;
        this.always200 = always200;
    }

    public ErrorFormat errorFormat() {
        return this.format;
    }

    public JsonWriter json() {
        return this.json;
    }

    /** Returns the status that the client gets for a reply with this one. */
    public int sentStatus(int status) {
        return this.always200 && status >= 400 ? 200 : status;
    }

    Object body(CodedReply reply, PlusPlus pp, @Nullable Throwable exception) {
        return this.format.body(reply.reply(), pp.request(), new Context(pp, reply.id(), exception));
    }

    /** Writes a reply's body. */
    byte[] bytes(CodedReply reply, PlusPlus pp, @Nullable Throwable exception) {
        Object body = body(reply, pp, exception);
        // The application's JSON library may be set to leave out a null.
        return reply.reply().data() == null && this.format instanceof StandardErrorFormat standard && removeData(body)
                ? JsonText.with(this.json.write(body), Map.of(standard.dataName(), NULL))
                : this.json.write(body);
    }

    /** Writes the body of a reply that has no data, without a member for that where the format is mplus's own. */
    byte[] frame(CodedReply reply, PlusPlus pp) {
        Object body = body(reply, pp, null);
        removeData(body);
        return this.json.write(body);
    }

    Reply write(CodedReply reply, PlusPlus pp, @Nullable Throwable exception) {
        byte[] body = bytes(reply, pp, exception);
        String type = this.format.contentType(reply.reply(), pp.request()).toString();
        return forSending(new BodyReply(reply.status(), type, true, body), pp);
    }

    /** Returns a 500 that needs neither the format nor the mapper. */
    Reply lastResort(PlusPlus pp) {
        return forSending(new BodyReply(500, MediaType.APPLICATION_JSON_VALUE, true, LAST_RESORT), pp);
    }

    private boolean removeData(Object body) {
        return this.format instanceof StandardErrorFormat standard
                && body instanceof Map<?, ?> members
                && members.get(standard.dataName()) == null
                && members.keySet().remove(standard.dataName());
    }

    private Reply forSending(BodyReply reply, PlusPlus pp) {
        return sentStatus(reply.status()) == reply.status() ? reply : new ErrorAs200(reply, pp.request());
    }

    private record Context(
            PlusPlus pp, String codeId, @Nullable Throwable exception) implements ErrorFormat.Context {

        @Override
        public String requestId() {
            return this.pp.requestId();
        }
    }
}
