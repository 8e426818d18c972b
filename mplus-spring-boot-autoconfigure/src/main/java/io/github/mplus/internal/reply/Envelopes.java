package io.github.mplus.internal.reply;

import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.code.SuccessCode;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.text.FailureFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;

/**
 * Puts the envelope around data. The data is written by itself, with its views and declared types, and goes as bytes
 * into the frame that the {@link ErrorFormat} gives, so that none of that touches the envelope's own members.
 */
public final class Envelopes {

    private static final int MAX_KEPT_FRAMES = 64;

    private final ReplyFormat format;

    private final JsonWriter json;

    private final SuccessCode success;

    private final ResultTypes types;

    private final DataMarker marker = new DataMarker();

    /** Those of the standard format, by their text. */
    private final Map<String, DataMarker.Frame> frames = new ConcurrentHashMap<>();

    public Envelopes(ReplyFormat format, SuccessCode success, ResultTypes types) {
        this.format = format;
        this.json = format.json();
        this.success = success;
        this.types = types;
    }

    /** Returns whether a status is that of a success with a whole body. */
    public static boolean covers(int status) {
        return status / 100 == 2 && status != 204 && status != 205 && status != 206;
    }

    /** Returns what a success tells the client. */
    public CodeReply reply(int status, FailureFactory failures, @Nullable Object data) {
        return new CodeReply(status, this.success.code(), this.success.text(failures), data, List.of());
    }

    public ResultTypes types() {
        return this.types;
    }

    /**
     * Wraps data.
     *
     * @param written the data as JSON in UTF-8, if a converter has written it
     */
    BodyReply wrap(
            InternalPlusPlus pp,
            int status,
            @Nullable Object data,
            byte @Nullable [] written,
            @Nullable Class<?> view) {
        CodeReply reply = reply(status, pp, data);
        DataMarker.Frame frame = data != null ? frame(pp, reply) : null;
        Assert.state(
                data == null || !ResultTypes.needsConverter(data) || (frame != null && written != null),
                "The view or the filters of a MappingJacksonValue cannot be applied here. Use @JsonView");
        byte[] body;
        if (data != null && frame != null) {
            body = frame.around(written != null ? written : this.json.writeReply(data, view));
        } else {
            Object whole = this.format.body(reply, pp, null);
            // A format that has taken the data apart must not show what the view hides.
            body = data != null && view != null ? this.json.writeReply(whole, view) : this.json.write(whole);
        }
        MediaType type = this.format.errorFormat().contentType(reply, pp.request());
        return MediaType.APPLICATION_JSON.equals(type)
                ? new BodyReply(status, MediaType.APPLICATION_JSON_VALUE, false, body)
                : new BodyReply(status, type.toString(), true, body);
    }

    /** Returns {@code null} if the format's body does not hold the data as it is. */
    private DataMarker.@Nullable Frame frame(InternalPlusPlus pp, CodeReply reply) {
        boolean standard = this.format.errorFormat() instanceof StandardErrorFormat;
        DataMarker.Frame frame = standard ? this.frames.get(reply.message()) : null;
        if (frame != null) {
            return frame;
        }
        frame = standard
                ? this.marker.frame(
                        this.format.body(
                                new CodeReply(200, reply.code(), reply.message(), this.marker, List.of()), pp, null),
                        this.marker,
                        this.json)
                : this.marker.frame(this.format.body(reply, pp, null), Objects.requireNonNull(reply.data()), this.json);
        if (standard && frame != null && this.frames.size() < MAX_KEPT_FRAMES) {
            this.frames.put(reply.message(), frame);
        }
        return frame;
    }
}
