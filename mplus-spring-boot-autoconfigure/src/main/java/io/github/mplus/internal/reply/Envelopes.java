package io.github.mplus.internal.reply;

import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.code.SuccessCode;
import io.github.mplus.internal.json.JsonText;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.json.WrittenData;
import io.github.mplus.internal.text.FailureFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * Puts the envelope around data. The data has been written by itself, with its views and declared types, and goes in as
 * bytes, so that none of that touches the envelope's own members.
 */
public final class Envelopes {

    private static final int MAX_KEPT_FRAMES = 64;

    private final ReplyFormat format;

    private final JsonWriter json;

    private final SuccessCode success;

    private final ResultTypes types;

    /** The standard format without its data, by the success code's text in each language. */
    private final Map<String, byte[]> frames = new ConcurrentHashMap<>();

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

    /** Returns whether a {@code Content-Disposition} makes a reply a file, which is saved as it is. */
    static boolean isAttachment(@Nullable String disposition) {
        return disposition != null && StringUtils.startsWithIgnoreCase(disposition.strip(), "attachment");
    }

    /** Returns what a success tells the client. */
    public CodedReply reply(int status, FailureFactory failures, @Nullable Object data) {
        return new CodedReply(this.success.id(), status, this.success.text(failures), data, List.of());
    }

    public ResultTypes types() {
        return this.types;
    }

    /** Returns whether data is not to be written by itself; see {@link JsonWriter#writesWhole}. */
    boolean writesWhole(EnvelopeMode mode, @Nullable Class<?> converter) {
        return !mode.isFlat() && this.json.writesWhole(converter);
    }

    /** Wraps data that no converter writes, as that of {@code pp.json}. */
    BodyReply wrap(
            InternalPlusPlus pp, int status, EnvelopeMode mode, @Nullable Object value, @Nullable Class<?> view) {
        Object data = ResultTypes.dataOf(value);
        if (data == null) {
            return wrap(pp, status, mode, null);
        }
        Assert.state(
                !ResultTypes.needsConverter(value),
                "The view or the filters of a MappingJacksonValue cannot be applied here. Use @JsonView");
        byte[] written = writesWhole(mode, null) ? null : JsonText.withoutPrefix(this.json.writeReply(data, view));
        return wrap(pp, status, mode, new WrittenData(data, written, () -> view));
    }

    BodyReply wrap(InternalPlusPlus pp, int status, EnvelopeMode mode, @Nullable WrittenData data) {
        String own = pp.successText();
        CodedReply bare =
                own != null ? new CodedReply(this.success.id(), status, own, null, List.of()) : reply(status, pp, null);
        CodedReply reply = data == null || mode.isFlat() ? bare : bare.with(data.value(), List.of());
        byte[] body;
        if (mode.isFlat()) {
            body = data != null ? flatten(frame(bare, pp), data) : frame(bare, pp);
        } else if (data == null) {
            body = this.format.bytes(reply, pp, null);
        } else if (data.json() != null && this.format.errorFormat() instanceof StandardErrorFormat standard) {
            body = JsonText.with(frame(bare, pp), Map.of(standard.dataName(), data.json()));
        } else {
            body = this.json.writeAround(this.format.body(reply, pp, null), data);
        }
        MediaType type = this.format.errorFormat().contentType(reply.reply(), pp.request());
        return MediaType.APPLICATION_JSON.equals(type)
                ? new BodyReply(status, MediaType.APPLICATION_JSON_VALUE, false, body)
                : new BodyReply(status, type.toString(), true, body);
    }

    private byte[] frame(CodedReply bare, InternalPlusPlus pp) {
        boolean constant = pp.successText() == null && this.format.errorFormat() instanceof StandardErrorFormat;
        byte[] frame = constant ? this.frames.get(bare.message()) : null;
        if (frame == null) {
            frame = this.format.frame(bare, pp);
            if (constant && this.frames.size() < MAX_KEPT_FRAMES) {
                this.frames.put(bare.message(), frame);
            }
        }
        return frame;
    }

    private static byte[] flatten(byte[] frame, WrittenData data) {
        String type = data.value().getClass().getName();
        Map<String, byte[]> own = JsonText.members(JsonText.withoutPrefix(frame));
        Map<String, byte[]> members = JsonText.members(Objects.requireNonNull(data.json()));
        if (own == null || members == null) {
            throw new IllegalStateException("A flat envelope needs objects, but "
                    + (own == null ? "the ErrorFormat's result" : type) + " is written as none");
        }
        for (String name : own.keySet()) {
            Assert.state(
                    !members.containsKey(name),
                    () -> type + " has the member '" + name + "', as its flat envelope has. Rename it");
        }
        return JsonText.with(frame, members);
    }
}
