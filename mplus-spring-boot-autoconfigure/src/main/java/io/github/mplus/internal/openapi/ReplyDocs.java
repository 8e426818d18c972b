package io.github.mplus.internal.openapi;

import io.github.mplus.BindFailure;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.reply.CodeCatalog;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpStatus;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** Shows a route's codes and bind failures as responses, beside those that the application has declared. */
final class ReplyDocs {

    private static final Set<Class<?>> VALIDATING = Set.of(Constraint.class, Valid.class, Validated.class);

    private final @Nullable String unexpectedCode;

    private final CodeReplies replies;

    private final ReplyBodies bodies;

    private final int maxBodySize;

    private final Schemas schemas;

    private final FailureFactory failures;

    /** The schemas that list their codes, by operation, and by status and media type. */
    private final IdentityHashMap<Operation, Map<String, Schema<?>>> listings = new IdentityHashMap<>();

    ReplyDocs(
            @Nullable String unexpectedCode,
            CodeReplies replies,
            ReplyBodies bodies,
            int maxBodySize,
            Schemas schemas,
            Locale locale) {
        this.unexpectedCode = unexpectedCode;
        this.replies = replies;
        this.bodies = bodies;
        this.maxBodySize = maxBodySize;
        this.schemas = schemas;
        this.failures = replies.texts().in(locale);
    }

    void describe(Mapping route, List<FormFields.Field> fields) {
        Locale locale = this.failures.locale();
        CodeCatalog catalog = this.replies.catalog();
        for (String code : route.plan().codes()) {
            CodedReply reply = catalog.ofCode(code, locale);
            if (reply != null) {
                add(route, code, reply, false);
            }
        }
        if (isAlways200()) {
            // A client has nothing but the body to tell a server error by.
            CodedReply mapped = this.unexpectedCode != null ? catalog.ofCode(this.unexpectedCode, locale) : null;
            add(route, "unexpected", mapped != null ? mapped : catalog.ofStatus(500, locale), false);
        }
        ModelPlan model = route.plan().model();
        if (model == null) {
            describeParameters(route);
            return;
        }
        add(route, this.failures.invalid(BindFailure.Kind.CONVERSION, List.of(duplicate(fields)), null));
        fields.stream()
                .flatMap(this::brokenConstraints)
                .findFirst()
                .ifPresent(violation ->
                        add(route, this.failures.invalid(BindFailure.Kind.CONSTRAINT, List.of(violation), null)));
        if (SelfValidating.class.isAssignableFrom(
                ResolvableType.forType(model.declaredType()).toClass())) {
            List<Violation> errors = List.of(invalid("", "SelfValidation"));
            add(route, this.failures.invalid(BindFailure.Kind.SELF_VALIDATION, errors, null));
        }
        if (route.operation().getRequestBody() != null) {
            add(route, this.failures.malformed(Text.JSON_SYNTAX.with(1, 2), null));
            add(route, this.failures.tooLarge(this.maxBodySize));
            add(route, this.failures.unsupported(Text.UNKNOWN_CHARSET));
        }
    }

    /** Spring refuses a parameter that is missing or does not fit, and a body that it cannot read. */
    private void describeParameters(Mapping route) {
        if (!(route.handler() instanceof HandlerMethod handler)) {
            return;
        }
        Stream.ofNullable(route.operation().getParameters())
                .flatMap(List::stream)
                .filter(ReplyDocs::canBeWrong)
                .findFirst()
                .ifPresent(it -> add(
                        route,
                        this.failures.invalid(
                                BindFailure.Kind.CONVERSION, List.of(invalid(it.getName(), "Type")), null)));
        if (route.operation().getRequestBody() != null
                && Stream.of(handler.getMethodParameters())
                        .anyMatch(it -> it.hasParameterAnnotation(RequestBody.class))) {
            add(route, this.failures.malformed(Text.JSON_SYNTAX.with(1, 2), null));
        }
        boolean validated = Stream.of(handler.getMethodParameters())
                .flatMap(it -> MergedAnnotations.from(it.getParameterAnnotations()).stream())
                .anyMatch(it -> VALIDATING.contains(it.getType()));
        if (validated) {
            add(route, this.failures.invalid(BindFailure.Kind.CONSTRAINT, List.of(invalid("name", "NotNull")), null));
        }
    }

    private static boolean canBeWrong(Parameter parameter) {
        Schema<?> schema = parameter.getSchema();
        boolean text = schema == null
                || (Schemas.is(schema, "string") && schema.getFormat() == null && schema.getEnum() == null);
        return parameter.getName() != null
                && (!text || (Boolean.TRUE.equals(parameter.getRequired()) && !"path".equals(parameter.getIn())));
    }

    /** Any field can be sent twice, which makes for an example that holds for every model. */
    private Violation duplicate(List<FormFields.Field> fields) {
        String name = fields.stream()
                .filter(field -> !field.position().isContainer())
                .map(FormFields.Field::name)
                .findFirst()
                .orElse("name");
        return new Violation(name, "Duplicate", Text.DUPLICATE.with().in(this.failures));
    }

    private Stream<Violation> brokenConstraints(FormFields.Field field) {
        return field.position().constraints().stream()
                .map(it -> invalid(
                        field.name(), it.getAnnotation().annotationType().getSimpleName()));
    }

    /** A rule's own message is known only once it has been broken. */
    private Violation invalid(String field, String rule) {
        return new Violation(field, rule, Text.INVALID.with().in(this.failures));
    }

    private void add(Mapping route, BindFailure failure) {
        String name = failure.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        boolean handled =
                this.replies.hasHandler(failure.kind()) || route.plan().throwsFailures();
        add(route, name, this.replies.catalog().ofFailure(failure, this.failures), handled);
    }

    /** What the application answers by itself shows without a body, since nobody can tell what that will be. */
    private void add(Mapping route, String name, CodedReply reply, boolean handled) {
        ApiResponses responses = Objects.requireNonNullElseGet(route.operation().getResponses(), ApiResponses::new);
        route.operation().setResponses(responses);
        boolean own = handled || this.replies.hasCallback(reply.id());
        int sent = own ? reply.status() : this.bodies.sentStatus(reply.status());
        String status = String.valueOf(sent);
        ApiResponse known = responses.get(status);
        if (known != null && known.get$ref() != null) {
            return;
        }
        ApiResponse response = known != null ? copy(known) : new ApiResponse().description(reason(sent, reply));
        responses.put(status, response);
        ReplyBodies.Body body = own ? null : this.bodies.write(reply, route);
        if (body == null) {
            return;
        }
        Content content = Objects.requireNonNullElseGet(response.getContent(), Content::new);
        response.setContent(content);
        boolean inline = isAlways200() || route.plan().envelopeMode() != EnvelopeMode.OFF;
        list(route, sent, reply, body, content, inline);
        if (inline && sent < 400) {
            // An example would be shown in place of the success.
            return;
        }
        MediaType media = Objects.requireNonNull(content.get(body.mediaType()));
        // A media type has either one example or named ones.
        if (media.getExample() == null
                && (media.getExamples() == null || !media.getExamples().containsKey(name))) {
            media.addExamples(name, new Example().summary(reply.message()).value(body.value()));
        }
    }

    /**
     * Adds a code to the schema of its status, which is the route's own.
     *
     * @param inline whether that schema stands by itself. If not, one that the application has declared stays
     */
    private void list(
            Mapping route, int status, CodedReply reply, ReplyBodies.Body body, Content content, boolean inline) {
        String type = body.mediaType();
        Map<String, Schema<?>> known = this.listings.computeIfAbsent(route.operation(), operation -> new HashMap<>());
        if (!inline && content.containsKey(type) && !known.containsKey(status + " " + type)) {
            return;
        }
        Schema<?> listing = known.computeIfAbsent(status + " " + type, key -> {
            Schema<?> own = inline
                    ? this.bodies.schema(reply, route, this.schemas)
                    : this.bodies.sharedSchema(reply, body, route, this.schemas);
            MediaType returned = status < 400 ? content.getOrDefault(type, content.get("*/*")) : null;
            content.computeIfAbsent(type, absent -> new MediaType()).setSchema(beside(returned, own));
            return own;
        });
        this.bodies.allowCode(listing, reply, body, this.schemas);
    }

    /** A code may share its status with what the handler returns, which a narrower media type would hide. */
    private Schema<?> beside(@Nullable MediaType returned, Schema<?> own) {
        return returned != null && returned.getSchema() != null
                ? this.schemas.any().addAnyOfItem(returned.getSchema()).addAnyOfItem(own)
                : own;
    }

    private boolean isAlways200() {
        return this.bodies.sentStatus(500) == 200;
    }

    private static String reason(int sent, CodedReply reply) {
        HttpStatus status = HttpStatus.resolve(sent);
        return status != null ? status.getReasonPhrase() : reply.message();
    }

    /** springdoc shares the responses of a {@code @ControllerAdvice} among operations. */
    static ApiResponse copy(ApiResponse original) {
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
