package io.github.mplus.internal.openapi;

import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Violation;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.reply.ReplyFormat;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** Has the application's {@link ErrorFormat} write example bodies, and reads their schema off them. */
public final class ReplyBodies {

    private static final Log logger = LogFactory.getLog(ReplyBodies.class);

    /** Marks where a format puts the data, which can be anything. */
    static final String ANY_DATA = "<data>";

    private final ReplyFormat sending;

    private final ErrorFormat format;

    private final JsonWriter json;

    public ReplyBodies(ReplyFormat format) {
        this.sending = format;
        this.format = format.errorFormat();
        this.json = format.json();
    }

    int sentStatus(int status) {
        return this.sending.sentStatus(status);
    }

    /** Returns {@code null} if the format needs more of a request than an example has. */
    @Nullable
    Body write(CodeReply reply, Mapping route) {
        HttpServletRequest request = ExampleRequest.of(route.method().name(), route.path());
        try {
            Object value = this.json.asSeen(this.format.body(reply, request, new ExampleContext(null, "request-id")));
            return new Body(this.format.contentType(reply, request).toString(), value);
        } catch (RuntimeException ex) {
            logger.debug("The OpenAPI document gets no example of code " + reply.code(), ex);
            return null;
        }
    }

    /**
     * Returns the schema of all bodies with a reply's status.
     *
     * @param shared whether to refer to a component, rather than make a schema that can be narrowed
     */
    Schema<?> schema(CodeReply reply, Mapping route, Schemas schemas, boolean shared) {
        List<Violation> errors = List.of(new Violation("field", "rule", "message"));
        Body full = write(new CodeReply(reply.status(), reply.code(), reply.message(), ANY_DATA, errors), route);
        if (full == null) {
            return schemas.any();
        }
        Schema<?> schema = schemaOf(full.value(), null, schemas);
        return shared ? schemas.component(schema, "CodeReply", () -> schemaOf(full.value(), null, schemas)) : schema;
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
    @SuppressWarnings("unchecked")
    void allowCode(Schema<?> schema, CodeReply reply, Body body) {
        if (!(this.format instanceof StandardErrorFormat standard) || schema.getProperties() == null) {
            return;
        }
        Schema<Object> code = schema.getProperties().get(standard.codeName(body.mediaType()));
        if (code != null && (code.getEnum() == null || !code.getEnum().contains(reply.code()))) {
            code.addEnumItemObject(reply.code());
            String line = "- " + reply.code() + ": " + HtmlUtils.htmlEscape(reply.message(), "UTF-8");
            code.setDescription(code.getDescription() != null ? code.getDescription() + "\n" + line : line);
        }
    }

    /** Returns the schema of a body, with that of the data, by default any, where it has {@link #ANY_DATA}. */
    static Schema<?> schemaOf(@Nullable Object value, @Nullable Schema<?> data, Schemas schemas) {
        if (data != null && ANY_DATA.equals(value)) {
            return data;
        }
        if (value instanceof Map<?, ?> members) {
            Schema<?> object = schemas.of("object");
            members.forEach(
                    (name, member) -> object.addProperty(String.valueOf(name), schemaOf(member, data, schemas)));
            return object;
        }
        if (value instanceof List<?> elements) {
            return schemas.listOf(schemaOf(elements.isEmpty() ? null : elements.get(0), data, schemas));
        }
        if (value instanceof Number) {
            return schemas.of(value instanceof Integer || value instanceof Long ? "integer" : "number");
        }
        if (value instanceof Boolean) {
            return schemas.of("boolean");
        }
        return value == null || value.equals(ANY_DATA) ? schemas.any() : schemas.of("string");
    }

    private record ExampleContext(@Nullable Throwable exception, String requestId) implements ErrorFormat.Context {}

    /** A body as plain maps, lists and values. */
    record Body(String mediaType, @Nullable Object value) {}
}
