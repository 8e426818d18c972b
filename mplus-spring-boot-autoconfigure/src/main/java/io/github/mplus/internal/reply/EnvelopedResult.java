package io.github.mplus.internal.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.web.servlet.HandlerMapping;

/** Follows what the handler of a route with an envelope returns, and wraps it if it turns out to be data. */
public final class EnvelopedResult {

    /** A browser asks for XML before JSON, and would get the data without its declared type. */
    private static final Set<MediaType> JSON_TYPES = Collections.unmodifiableSet(
            new LinkedHashSet<>(List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"))));

    private final Envelopes envelopes;

    private final InternalPlusPlus pp;

    private final Supplier<@Nullable Class<?>> view;

    /** The mapping's {@code produces}, as far as the client accepts them. */
    private final Collection<?> produces;

    private boolean leftAlone;

    private @Nullable Object data;

    /** The type of a body that no converter writes. */
    private @Nullable String ownType;

    /** Starts to follow a handler, which is about to be called. */
    EnvelopedResult(
            Envelopes envelopes, InternalPlusPlus pp, EnvelopeMode envelopeMode, Supplier<@Nullable Class<?>> view) {
        this.envelopes = envelopes;
        this.pp = pp;
        this.view = view;
        HttpServletRequest request = pp.request();
        this.produces =
                request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Collection<?> types
                        ? types
                        : List.of();
        this.leftAlone = !this.produces.isEmpty()
                && this.produces.stream().noneMatch(it -> it instanceof MediaType type && admitsJson(type));
        if (envelopeMode == EnvelopeMode.DATA && this.produces.isEmpty()) {
            request.setAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, JSON_TYPES);
        }
    }

    /** Returns whether a type is, or as a pattern takes in, some kind of JSON. */
    public static boolean admitsJson(MediaType type) {
        return type.isCompatibleWith(MediaType.APPLICATION_JSON) || "json".equals(type.getSubtypeSuffix());
    }

    /** Notes a result, before or after the application's advice. */
    void see(@Nullable Object body) {
        this.leftAlone |= !this.envelopes.types().isData(body);
    }

    /**
     * Takes a body that Spring has chosen a converter for, and returns whether that is to write it.
     *
     * @param preset whether the handler has set the content type, rather than left it to negotiation
     */
    boolean take(Object body, MediaType type, boolean preset, Class<?> converter) {
        boolean json = admitsJson(type);
        this.leftAlone |= !json && (preset || this.produces.stream().anyMatch(it -> names(it, type)));
        if (this.leftAlone || !Envelopes.covers(this.pp.status())) {
            this.leftAlone = true;
            return true;
        }
        this.data = body.getClass().getName().equals("kotlin.Unit") ? null : body;
        Charset charset = type.getCharset();
        if (json
                && this.data != null
                && (charset == null || charset.equals(StandardCharsets.UTF_8))
                && !(body instanceof CharSequence)
                && !StringHttpMessageConverter.class.isAssignableFrom(converter)) {
            return true;
        }
        this.ownType = json ? type.getType() + "/" + type.getSubtype() : MediaType.APPLICATION_JSON_VALUE;
        return false;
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
        if (this.leftAlone || !Envelopes.covers(response.getStatus()) || (held == null && hasReplied(response))) {
            return null;
        }
        byte[] written = held != null && this.ownType == null ? held.toByteArray() : null;
        // A converter may put a prefix against hijacking before the JSON.
        boolean usable = written != null && written.length > 0 && written[0] != ')';
        BodyReply reply =
                this.envelopes.wrap(this.pp, response.getStatus(), this.data, usable ? written : null, this.view.get());
        return this.ownType == null || reply.typeIsFixed()
                ? reply
                : new BodyReply(reply.status(), this.ownType, true, reply.body());
    }

    /** A handler without a result may have used any handle on the response, or be about to. */
    private boolean hasReplied(HttpServletResponse response) {
        String type = response.getContentType();
        return this.pp.slot().isAnswered()
                || this.pp.isAborted()
                || this.pp.request().isAsyncStarted()
                || (type != null && !type.toLowerCase(Locale.ROOT).contains("json"))
                || (!this.pp.slot().isIncluded() && Responses.hasOutput(Responses.unwrap(response)));
    }

    private static boolean names(Object produced, MediaType negotiated) {
        return produced instanceof MediaType type && !type.isWildcardType() && type.isCompatibleWith(negotiated);
    }
}
