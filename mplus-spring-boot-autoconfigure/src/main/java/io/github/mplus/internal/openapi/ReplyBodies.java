package io.github.mplus.internal.openapi;

import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Violation;
import io.github.mplus.internal.json.JsonWriter;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Has the application's {@link ErrorFormat} write example bodies, and reads their schema off them. */
public final class ReplyBodies {

    private static final Log logger = LogFactory.getLog(ReplyBodies.class);

    /** Marks where a format puts the data, which can be anything. */
    private static final String ANY_DATA = "<data>";

    private final ErrorFormat format;

    private final JsonWriter json;

    public ReplyBodies(ErrorFormat format, JsonWriter json) {
        this.format = format;
        this.json = json;
    }

    /** Returns {@code null} if the format needs more of a request than an example has. */
    @Nullable
    Body write(CodeReply reply, Mapping route) {
        HttpServletRequest request = ExampleRequest.of(route.method().name(), route.path());
        try {
            Object value = this.json.asSeen(this.format.body(reply, request));
            return new Body(this.format.contentType(reply, request).toString(), value);
        } catch (RuntimeException ex) {
            logger.debug("The OpenAPI document gets no example of code " + reply.code(), ex);
            return null;
        }
    }

    /** Returns the schema of all bodies with a reply's status. */
    Schema<?> schema(CodeReply reply, Mapping route, Schemas schemas) {
        List<Violation> errors = List.of(new Violation("field", "rule", "message"));
        Body full = write(new CodeReply(reply.status(), reply.code(), reply.message(), ANY_DATA, errors), route);
        if (full == null) {
            return schemas.any();
        }
        Schema<?> schema = schemaOf(full.value(), schemas);
        return schemas.component(schema, "CodeReply", () -> schemaOf(full.value(), schemas));
    }

    private static Schema<?> schemaOf(@Nullable Object value, Schemas schemas) {
        if (value instanceof Map<?, ?> members) {
            Schema<?> object = schemas.of("object");
            members.forEach((name, member) -> object.addProperty(String.valueOf(name), schemaOf(member, schemas)));
            return object;
        }
        if (value instanceof List<?> elements) {
            return schemas.listOf(schemaOf(elements.isEmpty() ? null : elements.get(0), schemas));
        }
        if (value instanceof Number) {
            return schemas.of(value instanceof Integer || value instanceof Long ? "integer" : "number");
        }
        if (value instanceof Boolean) {
            return schemas.of("boolean");
        }
        return value == null || value.equals(ANY_DATA) ? schemas.any() : schemas.of("string");
    }

    /** A body as plain maps, lists and values. */
    record Body(String mediaType, @Nullable Object value) {}
}
