package io.github.mplus.internal.openapi;

import io.github.mplus.CodeReply;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.reply.EnvelopedResult;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.text.FailureFactory;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.lang.reflect.AnnotatedElement;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    /** Several handlers may share an operation. */
    private final Set<Operation> wrapped = Collections.newSetFromMap(new IdentityHashMap<>());

    EnvelopeDocs(Envelopes envelopes, ReplyBodies bodies, Schemas schemas, Locale locale) {
        this.envelopes = envelopes;
        this.bodies = bodies;
        this.schemas = schemas;
        this.failures = () -> locale;
    }

    void describe(Mapping route) {
        ApiResponses responses = route.operation().getResponses();
        if (responses == null
                || !route.plan().envelopeMode().coversResults()
                || !(route.handler() instanceof HandlerMethod handler)
                || !this.wrapped.add(route.operation())) {
            return;
        }
        responses.replaceAll((status, response) ->
                status.matches("2\\d\\d") && Envelopes.covers(Integer.parseInt(status)) && response.get$ref() == null
                        ? wrap(route, handler, Integer.parseInt(status), ReplyDocs.copy(response))
                        : response);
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
        CodeReply reply = this.envelopes.reply(status, this.failures, data != null ? ReplyBodies.ANY_DATA : null);
        ReplyBodies.Body body = this.bodies.write(reply, route);
        if (body == null) {
            content.put(Objects.requireNonNullElse(type, "*/*"), new MediaType().schema(this.schemas.any()));
            return;
        }
        Schema<?> schema = ReplyBodies.schemaOf(body.value(), data, this.schemas);
        this.bodies.allowCode(schema, reply, body);
        if (media.getExample() != null) {
            media.setExample(fill(body.value(), media.getExample()));
        }
        if (media.getExamples() != null) {
            media.getExamples()
                    .replaceAll((name, example) -> example.getValue() == null
                            ? example
                            : new Example()
                                    .summary(example.getSummary())
                                    .description(example.getDescription())
                                    .value(fill(body.value(), example.getValue())));
        }
        content.put(type != null ? type : body.mediaType(), media.schema(schema));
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
