package io.github.mplus.internal.openapi;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeReply;
import io.github.mplus.Messages;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import io.github.mplus.internal.reply.CodeReplies;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;

/** Shows a route's codes and bind failures as responses, beside those that the application has declared. */
final class ReplyDocs {

    private final Messages messages;

    private final CodeReplies replies;

    private final ReplyBodies bodies;

    private final int maxBodySize;

    private final Schemas schemas;

    private final Wording wording;

    ReplyDocs(
            Messages messages,
            CodeReplies replies,
            ReplyBodies bodies,
            int maxBodySize,
            Schemas schemas,
            Locale locale) {
        this.messages = messages;
        this.replies = replies;
        this.bodies = bodies;
        this.maxBodySize = maxBodySize;
        this.schemas = schemas;
        this.wording = () -> locale;
    }

    void describe(Mapping route, List<FormFields.Field> fields) {
        for (int code : route.plan().codes()) {
            this.messages
                    .find(code)
                    .map(message -> this.replies.ofMessage(message, this.wording.locale(), null))
                    .ifPresent(reply -> add(route, String.valueOf(code), reply, false));
        }
        ModelPlan model = route.plan().model();
        if (model == null) {
            return;
        }
        add(route, this.wording.invalid(BindFailure.Kind.CONVERSION, List.of(duplicate(fields)), null));
        fields.stream()
                .flatMap(this::brokenConstraints)
                .findFirst()
                .ifPresent(violation ->
                        add(route, this.wording.invalid(BindFailure.Kind.CONSTRAINT, List.of(violation), null)));
        if (SelfValidating.class.isAssignableFrom(
                ResolvableType.forType(model.declaredType()).toClass())) {
            List<Violation> errors = List.of(invalid("", "SelfValidation"));
            add(route, this.wording.invalid(BindFailure.Kind.SELF_VALIDATION, errors, null));
        }
        if (route.operation().getRequestBody() != null) {
            add(route, this.wording.malformed(Text.JSON_SYNTAX.with(1, 2), null));
            add(route, this.wording.tooLarge(this.maxBodySize));
            add(route, this.wording.unsupported(Text.UNKNOWN_CHARSET));
        }
    }

    /** Any field can be sent twice, which makes for an example that holds for every model. */
    private Violation duplicate(List<FormFields.Field> fields) {
        String name = fields.stream()
                .filter(field -> !field.place().isContainer())
                .map(FormFields.Field::name)
                .findFirst()
                .orElse("name");
        return new Violation(name, "Duplicate", Text.DUPLICATE.with().in(this.wording.locale()));
    }

    private Stream<Violation> brokenConstraints(FormFields.Field field) {
        return field.place().constraints().stream()
                .map(it -> invalid(
                        field.name(), it.getAnnotation().annotationType().getSimpleName()));
    }

    /** A rule's own message is known only once it has been broken. */
    private Violation invalid(String field, String rule) {
        return new Violation(field, rule, Text.INVALID.with().in(this.wording.locale()));
    }

    private void add(Mapping route, BindFailure failure) {
        String name = failure.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        boolean handled =
                this.replies.hasHandler(failure.kind()) || route.plan().throwsFailures();
        add(route, name, this.replies.ofFailure(failure, this.wording), handled);
    }

    /** What the application answers by itself shows without a body, since nobody can tell what that will be. */
    private void add(Mapping route, String name, CodeReply reply, boolean handled) {
        ApiResponses responses = Objects.requireNonNullElseGet(route.operation().getResponses(), ApiResponses::new);
        route.operation().setResponses(responses);
        String status = String.valueOf(reply.status());
        ApiResponse known = responses.get(status);
        if (known != null && known.get$ref() != null) {
            return;
        }
        ApiResponse response = known != null ? copy(known) : new ApiResponse().description(reason(reply));
        responses.put(status, response);
        ReplyBodies.Body body =
                handled || this.replies.hasCallback(reply.code()) ? null : this.bodies.write(reply, route);
        if (body == null) {
            return;
        }
        Content content = Objects.requireNonNullElseGet(response.getContent(), Content::new);
        response.setContent(content);
        if (!content.containsKey(body.mediaType())) {
            content.put(body.mediaType(), new MediaType().schema(schema(route, reply, content)));
        }
        MediaType media = Objects.requireNonNull(content.get(body.mediaType()));
        // A media type has either one example or named ones.
        if (media.getExample() == null
                && (media.getExamples() == null || !media.getExamples().containsKey(name))) {
            media.addExamples(name, new Example().summary(reply.message()).value(body.value()));
        }
    }

    /** A success code shares its status with what the handler returns, which a narrower media type would hide. */
    private Schema<?> schema(Mapping route, CodeReply reply, Content known) {
        Schema<?> own = this.bodies.schema(reply, route, this.schemas);
        MediaType returned = reply.status() < 400 ? known.get("*/*") : null;
        return returned != null && returned.getSchema() != null
                ? this.schemas.any().addAnyOfItem(returned.getSchema()).addAnyOfItem(own)
                : own;
    }

    private static String reason(CodeReply reply) {
        HttpStatus status = HttpStatus.resolve(reply.status());
        return status != null ? status.getReasonPhrase() : reply.message();
    }

    /** springdoc shares the responses of a {@code @ControllerAdvice} among operations. */
    private static ApiResponse copy(ApiResponse original) {
        ApiResponse response = new ApiResponse()
                .description(original.getDescription())
                .headers(original.getHeaders())
                .links(original.getLinks())
                .extensions(original.getExtensions());
        if (original.getContent() != null) {
            response.setContent(new Content());
            original.getContent().forEach((type, media) -> response.getContent().put(type, copy(media)));
        }
        return response;
    }

    private static MediaType copy(MediaType original) {
        MediaType media = new MediaType().schema(original.getSchema()).extensions(original.getExtensions());
        if (original.getExample() != null) {
            media.setExample(original.getExample());
        }
        if (original.getExamples() != null) {
            media.setExamples(new LinkedHashMap<>(original.getExamples()));
        }
        return media;
    }
}
