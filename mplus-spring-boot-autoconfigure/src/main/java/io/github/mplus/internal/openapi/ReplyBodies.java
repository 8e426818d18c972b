package io.github.mplus.internal.openapi;

import io.github.mplus.ErrorFormat;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.Violation;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.reply.ReplyFormat;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Has the application's {@link ErrorFormat} write example bodies, and reads their schema off them. */
public final class ReplyBodies {

    private static final Log logger = LogFactory.getLog(ReplyBodies.class);

    /** Marks where a format puts the data, which can be anything. */
    static final String ANY_DATA = "<data>";

    private final ReplyFormat sending;

    private final ErrorFormat format;

    private final JsonWriter json;

    private final Messages messages;

    public ReplyBodies(ReplyFormat format, Messages messages) {
        this.sending = format;
        this.format = format.errorFormat();
        this.json = format.json();
        this.messages = messages;
    }

    int sentStatus(int status) {
        return this.sending.sentStatus(status);
    }

    /** Returns {@code null} if the format needs more of a request than an example has. */
    @Nullable
    Body write(CodedReply reply, Mapping route) {
        HttpServletRequest request = ExampleRequest.of(route.method().name(), route.path());
        try {
            Object body = this.format.body(reply.reply(), request, new ExampleContext(null, "request-id", reply.id()));
            Object value = this.json.asSeen(body);
            // mplus sends the standard format's null, even where the mapper would leave it out.
            if (this.format instanceof StandardErrorFormat standard
                    && body instanceof Map<?, ?> own
                    && own.containsKey(standard.dataName())
                    && value instanceof Map<?, ?> seen) {
                Map<Object, @Nullable Object> all = new LinkedHashMap<>(seen);
                all.putIfAbsent(standard.dataName(), null);
                value = all;
            }
            return new Body(this.format.contentType(reply.reply(), request).toString(), value);
        } catch (RuntimeException ex) {
            logger.debug("The OpenAPI document gets no example of code " + reply.id(), ex);
            return null;
        }
    }

    /** Returns a schema of all errors with a reply's status, whose codes are yet to be listed. */
    Schema<?> schema(CodedReply reply, Mapping route, Schemas schemas) {
        Body full = write(reply.with(ANY_DATA, List.of(new Violation("field", "rule", "message"))), route);
        return full != null ? schemaOf(full.value(), least(reply, route), null, schemas) : schemas.any();
    }

    /** Returns the same as a part of the component that all routes without an envelope share. */
    Schema<?> sharedSchema(CodedReply reply, Body body, Mapping route, Schemas schemas) {
        Schema<?> common = schema(reply, route, schemas);
        if (!(this.format instanceof StandardErrorFormat standard)) {
            return schemas.component(schema(reply, route, schemas), "CodeReply", () -> common);
        }
        String name = standard.codeName(body.mediaType());
        Stream<String> ids =
                Stream.concat(Stream.of("500"), this.messages.all().stream().map(Message::id));
        common.addProperty(name, ofValues(ids.map(standard::codeValue).toList(), schemas));
        Schema<?> reference = schemas.component(common, "CodeReply", () -> common);
        return schemas.of("object")
                .addProperty(name, schemas.any())
                .addRequiredItem(name)
                .addAllOfItem(reference);
    }

    /** Returns what every body like a reply's has: that without data and errors. */
    @Nullable
    Object least(CodedReply reply, Mapping route) {
        Body least = write(reply.with(null, List.of()), route);
        return least != null ? least.value() : null;
    }

    /** Returns a body without the member that a built-in format has for data, as in a flat envelope. */
    @Nullable
    Object withoutData(@Nullable Object body) {
        if (this.format instanceof StandardErrorFormat standard && body instanceof Map<?, ?> members) {
            members.remove(standard.dataName());
        }
        return body;
    }

    /** Adds a reply's code to those that a schema allows. Only a built-in format is known to have a member for it. */
    void allowCode(Schema<?> schema, CodedReply reply, Body body, Schemas schemas) {
        if (!(this.format instanceof StandardErrorFormat standard) || schema.getProperties() == null) {
            return;
        }
        String name = standard.codeName(body.mediaType());
        Schema<?> known = schema.getProperties().get(name);
        List<Object> values = new ArrayList<>(known != null && known.getEnum() != null ? known.getEnum() : List.of());
        if (known != null && !values.contains(standard.codeValue(reply.id()))) {
            values.add(standard.codeValue(reply.id()));
            String line = "- " + reply.id() + ": " + reply.message();
            Schema<Object> code = ofValues(values, schemas);
            code.setEnum(values);
            code.setDescription(known.getDescription() != null ? known.getDescription() + "\n" + line : line);
            schema.addProperty(name, code);
        }
    }

    /**
     * Returns the schema of a body.
     *
     * @param least the same body with all left out that can be. What it still has is required
     * @param data the schema, by default any, for where the body has {@link #ANY_DATA}
     */
    static Schema<?> schemaOf(
            @Nullable Object value, @Nullable Object least, @Nullable Schema<?> data, Schemas schemas) {
        if (data != null && ANY_DATA.equals(value)) {
            return data;
        }
        if (value instanceof Map<?, ?> members) {
            Map<?, ?> always = least instanceof Map<?, ?> known ? known : Map.of();
            Schema<?> object = schemas.of("object");
            members.forEach((name, member) -> {
                Schema<?> schema = schemaOf(member, always.get(name), data, schemas);
                boolean nullable = always.containsKey(name)
                        && always.get(name) == null
                        && (schema.getType() != null || schema.getTypes() != null || schema.get$ref() != null);
                object.addProperty(String.valueOf(name), nullable ? schemas.orNull(schema) : schema);
                if (always.containsKey(name)) {
                    object.addRequiredItem(String.valueOf(name));
                }
            });
            return object;
        }
        if (value instanceof List<?> elements) {
            Object first = elements.isEmpty() ? null : elements.get(0);
            return schemas.listOf(schemaOf(first, first, data, schemas));
        }
        if (value instanceof Number) {
            return schemas.of(value instanceof Integer || value instanceof Long ? "integer" : "number");
        }
        if (value instanceof Boolean) {
            return schemas.of("boolean");
        }
        return value == null || value.equals(ANY_DATA) ? schemas.any() : schemas.of("string");
    }

    /** Returns the type of some codes, or no type if they are of both. */
    private static Schema<Object> ofValues(List<Object> codes, Schemas schemas) {
        if (codes.stream().allMatch(Integer.class::isInstance)) {
            return schemas.of("integer");
        }
        return codes.stream().allMatch(String.class::isInstance) ? schemas.of("string") : schemas.any();
    }

    private record ExampleContext(@Nullable Throwable exception, String requestId, String codeId)
            implements ErrorFormat.Context {}

    /** A body as plain maps, lists and values. */
    record Body(String mediaType, @Nullable Object value) {}
}
