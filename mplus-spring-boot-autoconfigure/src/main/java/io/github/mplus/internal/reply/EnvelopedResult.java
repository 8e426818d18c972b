package io.github.mplus.internal.reply;

import io.github.mplus.internal.json.JsonText;
import io.github.mplus.internal.json.WrittenData;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.UrlPathHelper;
import org.springframework.web.util.WebUtils;

/** Follows what the handler of a route with an envelope returns, and wraps it if it turns out to be data. */
public final class EnvelopedResult {

    private static final Set<MediaType> JSON_TYPES = Collections.unmodifiableSet(
            new LinkedHashSet<>(List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"))));

    private final Envelopes envelopes;

    private final InternalPlusPlus pp;

    private final EnvelopeMode mode;

    private final PlainReplies.Views views;

    /** The mapping's {@code produces}, as far as the client accepts them. */
    private final List<MediaType> produces = new ArrayList<>(0);

    private boolean leftAlone;

    private @Nullable Object body;

    private @Nullable Output output;

    /** Starts to follow a handler, which is about to be called. */
    EnvelopedResult(Envelopes envelopes, InternalPlusPlus pp, EnvelopeMode mode, PlainReplies.Views views) {
        this.envelopes = envelopes;
        this.pp = pp;
        this.mode = mode;
        this.views = views;
        if (pp.request().getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Collection<?> types) {
            types.forEach(type -> this.produces.add((MediaType) type));
            this.produces.removeIf(MediaType::isWildcardType);
            this.leftAlone = !this.produces.isEmpty() && this.produces.stream().noneMatch(EnvelopedResult::admitsJson);
        }
    }

    /** Returns whether a type is, or as a pattern takes in, some kind of JSON. */
    public static boolean admitsJson(MediaType type) {
        return type.isCompatibleWith(MediaType.APPLICATION_JSON) || "json".equals(type.getSubtypeSuffix());
    }

    /**
     * Narrows Spring's choice to JSON if a returned value is data other than text. A browser asks for XML first.
     *
     * @return the data, if there is any and this has done so
     */
    public @Nullable Object pinToJson(@Nullable Object value) {
        Object data = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        if (!this.produces.isEmpty()
                || data instanceof CharSequence
                || !this.envelopes.types().isData(data)
                || ResultTypes.isPending(data)
                || Envelopes.isAttachment(this.pp.respHeader(HttpHeaders.CONTENT_DISPOSITION))
                || (value instanceof HttpEntity<?> entity && isAttachment(entity.getHeaders()))) {
            return null;
        }
        this.pp.request().setAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, JSON_TYPES);
        return data;
    }

    /** Returns whether Spring has found a converter for the result. */
    public boolean hasConverter() {
        return this.body != null;
    }

    /** Notes a result, before or after the application's advice. */
    public void see(@Nullable Object result) {
        this.body = result;
        this.leftAlone |= !this.envelopes.types().isData(result);
    }

    /** Takes the body that Spring has chosen a converter for, and returns whether that is to write it. */
    boolean take(Object result, MediaType type, HttpHeaders headers, Class<?> converter) {
        boolean json = admitsJson(type);
        boolean preset = headers.getContentType() != null;
        this.leftAlone |= (!json && (preset || this.produces.stream().anyMatch(type::isCompatibleWith)))
                || isAttachment(headers)
                || !Envelopes.covers(this.pp.status());
        if (this.leftAlone) {
            return true;
        }
        this.output = outputOf(ResultTypes.dataOf(result), json, converter);
        // A converter goes by this header, and a charset that the client has asked for could lose characters.
        MediaType utf8 = type.getCharset() != null ? new MediaType(type, StandardCharsets.UTF_8) : type;
        headers.setContentType(json ? utf8 : MediaType.APPLICATION_JSON);
        // Spring guards against a download under the path's extension only on its way to the converter.
        return this.output != Output.NONE || (this.envelopes.writesWhole(this.mode, converter) && mayHaveExtension());
    }

    /** Returns whether the reply may yet be an envelope. */
    boolean isDue() {
        return !this.leftAlone;
    }

    /**
     * Returns the envelope, or {@code null} if the reply stays as it is.
     *
     * @param held what a converter has written of the body, if there is one
     */
    @Nullable
    Reply wrap(HttpServletResponse response, @Nullable ByteArrayOutputStream held) {
        int status = response.getStatus();
        if (this.leftAlone || !Envelopes.covers(status) || (held == null && hasReplied(response))) {
            return null;
        }
        Object result = held != null ? this.body : null;
        Object data = ResultTypes.dataOf(result);
        if (held == null || data == null || this.output == Output.NONE) {
            return this.envelopes.wrap(this.pp, status, this.mode, data, data != null ? view(result) : null);
        }
        byte[] json = this.output == Output.TEXT
                ? JsonText.quote(held.toString(StandardCharsets.UTF_8))
                : JsonText.withoutPrefix(held.toByteArray());
        return this.envelopes.wrap(this.pp, status, this.mode, new WrittenData(data, json, () -> view(result)));
    }

    private Output outputOf(@Nullable Object data, boolean json, Class<?> converter) {
        if (StringHttpMessageConverter.class.isAssignableFrom(converter)) {
            // An advice may have put an object in place of the text, which this converter cannot write.
            return data instanceof String ? Output.TEXT : Output.NONE;
        }
        if (data == null
                || this.envelopes.writesWhole(this.mode, converter)
                || (!json && data instanceof CharSequence)) {
            return Output.NONE;
        }
        if (!json) {
            throw new ResponseStatusException(HttpStatus.NOT_ACCEPTABLE);
        }
        return Output.JSON;
    }

    private @Nullable Class<?> view(@Nullable Object result) {
        Class<?> own = ResultTypes.viewOf(result);
        return own != null ? own : this.views.forResult(this.pp.request(), result);
    }

    private boolean mayHaveExtension() {
        String path = UrlPathHelper.rawPathInstance.getOriginatingRequestUri(this.pp.request());
        return path.indexOf('.') >= 0 || path.indexOf('%') >= 0;
    }

    /** A handler without a result may have used any handle on the response, or be about to. */
    private boolean hasReplied(HttpServletResponse response) {
        String type = response.getContentType();
        ContentCachingResponseWrapper cache = WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class);
        return this.pp.slot().isAnswered()
                || this.pp.isAborted()
                || this.pp.request().isAsyncStarted()
                || (type != null && !type.toLowerCase(Locale.ROOT).contains("json"))
                || Envelopes.isAttachment(response.getHeader(HttpHeaders.CONTENT_DISPOSITION))
                || (HeadReply.isHead(this.pp.request()) && response.containsHeader(HttpHeaders.CONTENT_LENGTH))
                || (!this.pp.slot().isIncluded()
                        && ((cache != null && cache.getContentSize() > 0)
                                || Responses.hasOutput(Responses.unwrap(response))));
    }

    private static boolean isAttachment(HttpHeaders headers) {
        return Envelopes.isAttachment(headers.getFirst(HttpHeaders.CONTENT_DISPOSITION));
    }

    /** What the converter gives the envelope. */
    private enum Output {
        JSON,
        TEXT,
        NONE
    }
}
