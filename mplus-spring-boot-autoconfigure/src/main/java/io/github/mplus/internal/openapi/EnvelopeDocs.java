package io.github.mplus.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.reply.EnvelopedResult;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.text.FailureFactory;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.lang.reflect.AnnotatedElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.condition.ProducesRequestCondition;

/** Puts the envelope around the successes that springdoc has found for a route. */
final class EnvelopeDocs {

    private final Envelopes envelopes;

    private final ReplyBodies bodies;

    private final Schemas schemas;

    private final FailureFactory failures;

    EnvelopeDocs(Envelopes envelopes, ReplyBodies bodies, Schemas schemas, Locale locale) {
        this.envelopes = envelopes;
        this.bodies = bodies;
        this.schemas = schemas;
        this.failures = () -> locale;
    }

    /** Describes the handlers that share an operation, each of which comes with the schemas of its own results. */
    void describe(Map<Mapping, List<?>> handlers) {
        Mapping route = handlers.keySet().stream()
                .filter(it -> it.plan().envelopeMode().coversResults())
                .findFirst()
                .orElse(null);
        if (route == null
                || route.operation().getResponses() == null
                || !(route.handler() instanceof HandlerMethod handler)) {
            return;
        }
        boolean alike = handlers.keySet().stream()
                .allMatch(it -> it.plan().envelopeMode() == route.plan().envelopeMode());
        route.operation().getResponses().replaceAll((name, response) -> {
            int status = name.matches("2\\d\\d") ? Integer.parseInt(name) : 0;
            if (!Envelopes.covers(status) || response.get$ref() != null) {
                return response;
            }
            return alike || response.getContent() == null
                    ? wrap(route, handler, status, ReplyDocs.copy(response))
                    : wrapEach(handlers, status, ReplyDocs.copy(response));
        });
    }

    private ApiResponse wrapEach(Map<Mapping, List<?>> handlers, int status, ApiResponse response) {
        response.getContent().forEach((type, media) -> {
            Schema<?> each = this.schemas.any();
            boolean json = EnvelopedResult.admitsJson(org.springframework.http.MediaType.parseMediaType(type));
            handlers.forEach((route, own) -> SharedResults.choices(media.getSchema()).stream()
                    .filter(own::contains)
                    .forEach(data -> {
                        Content sent = new Content().addMediaType(type, new MediaType().schema(data));
                        if (json && route.plan().envelopeMode().coversResults()) {
                            put(sent, type, route, status, new MediaType(), data);
                        }
                        each.addAnyOfItem(Objects.requireNonNull(sent.get(type)).getSchema());
                    }));
            media.setSchema(each.getAnyOf() != null ? each : media.getSchema());
        });
        return response;
    }

    private ApiResponse wrap(Mapping route, HandlerMethod handler, int status, ApiResponse response) {
        Content known = response.getContent();
        if (known == null || known.isEmpty()) {
            return producesJson(handler) ? response.content(withoutResult(route, handler, status)) : response;
        }
        Content content = new Content();
        known.forEach((type, media) -> {
            org.springframework.http.MediaType parsed = org.springframework.http.MediaType.parseMediaType(type);
            if (EnvelopedResult.admitsJson(parsed)) {
                Schema<?> data = media.getSchema() != null ? media.getSchema() : this.schemas.any();
                put(content, parsed.isConcrete() ? type : null, route, status, media, data);
            } else {
                content.put(type, media);
            }
        });
        return response.content(content);
    }

    /** What a handler gives to {@code pp.json} can be anything. */
    private Content withoutResult(Mapping route, HandlerMethod handler, int status) {
        boolean replies = Stream.of(handler.getMethodParameters()).anyMatch(Parameters::isPlusPlus);
        Content content = new Content();
        put(content, null, route, status, new MediaType(), replies ? this.schemas.any() : null);
        return content;
    }

    private void put(
            Content content,
            @Nullable String type,
            Mapping route,
            int status,
            MediaType media,
            @Nullable Schema<?> data) {
        boolean flat = route.plan().envelopeMode().isFlat();
        CodedReply reply =
                this.envelopes.reply(status, this.failures, data != null && !flat ? ReplyBodies.ANY_DATA : null);
        ReplyBodies.Body body = this.bodies.write(reply, route);
        if (body == null) {
            content.put(Objects.requireNonNullElse(type, "*/*"), new MediaType().schema(this.schemas.any()));
            return;
        }
        Object frame = flat ? this.bodies.withoutData(body.value()) : body.value();
        Schema<?> schema = ReplyBodies.schemaOf(frame, this.bodies.least(reply, route), data, this.schemas);
        this.bodies.allowCode(schema, reply, body, this.schemas);
        UnaryOperator<Object> around =
                example -> flat ? beside(frame, example) : Objects.requireNonNull(fill(frame, example));
        if (media.getExample() != null) {
            media.setExample(around.apply(media.getExample()));
        }
        if (media.getExamples() != null) {
            media.getExamples()
                    .replaceAll((name, example) -> example.getValue() == null
                            ? example
                            : new Example()
                                    .summary(example.getSummary())
                                    .description(example.getDescription())
                                    .value(around.apply(example.getValue())));
        }
        content.put(
                type != null ? type : body.mediaType(),
                media.schema(flat && data != null ? flatten(schema, data) : schema));
    }

    /** One object is what generators read best; a result that is composed of others stays a part of its own. */
    private Schema<?> flatten(Schema<?> envelope, Schema<?> data) {
        Schema<?> result = this.schemas.resolve(data);
        if (result.getAllOf() != null || result.getOneOf() != null || result.getAnyOf() != null) {
            return this.schemas.any().addAllOfItem(envelope).addAllOfItem(data);
        }
        if (result.getProperties() == null) {
            return envelope.additionalProperties(true);
        }
        result.getProperties().forEach(envelope::addProperty);
        Stream.ofNullable(result.getRequired()).flatMap(List::stream).forEach(envelope::addRequiredItem);
        return envelope;
    }

    /** springdoc has an example either as a tree or as a map. */
    private static Object beside(@Nullable Object frame, Object example) {
        Map<Object, @Nullable Object> members = new LinkedHashMap<>();
        if (frame instanceof Map<?, ?> own
                && (example instanceof JsonNode tree ? Json.mapper().convertValue(tree, Object.class) : example)
                        instanceof Map<?, ?> more) {
            members.putAll(own);
            members.putAll(more);
        }
        return members.isEmpty() ? example : members;
    }

    private static @Nullable Object fill(@Nullable Object frame, Object data) {
        if (frame instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> filled = new LinkedHashMap<>();
            members.forEach((name, member) -> filled.put(name, fill(member, data)));
            return filled;
        }
        return ReplyBodies.ANY_DATA.equals(frame) ? data : frame;
    }

    private static boolean producesJson(HandlerMethod handler) {
        return Stream.<AnnotatedElement>of(handler.getMethod(), handler.getBeanType())
                .map(element -> AnnotatedElementUtils.findMergedAnnotation(element, RequestMapping.class))
                .filter(mapping -> mapping != null && mapping.produces().length > 0)
                .findFirst()
                .map(mapping -> new ProducesRequestCondition(mapping.produces())
                        .getProducibleMediaTypes().stream().anyMatch(EnvelopedResult::admitsJson))
                .orElse(true);
    }
}
