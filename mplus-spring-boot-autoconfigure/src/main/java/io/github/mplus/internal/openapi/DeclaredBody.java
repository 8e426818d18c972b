package io.github.mplus.internal.openapi;

import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.condition.ConsumesRequestCondition;
import org.springframework.web.servlet.mvc.condition.MediaTypeExpression;

/** What a handler's annotations say about its request body. A functional endpoint says nothing. */
final class DeclaredBody {

    private static final List<MediaType> BINDABLE =
            List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);

    private static final MediaType ANY_JSON = new MediaType("application", "*+json");

    private DeclaredBody() {}

    /** Returns the media types that both the mapping and the binder accept. */
    static List<MediaType> mediaTypes(Object handler) {
        List<MediaTypeExpression> consumes = consumes(handler);
        Stream<MediaType> ownJson = consumes.stream()
                .map(MediaTypeExpression::getMediaType)
                .filter(type -> type.isConcrete() && ANY_JSON.includes(type));
        return Stream.concat(BINDABLE.stream(), ownJson)
                .filter(type -> consumes.isEmpty()
                        || consumes.stream().anyMatch(it -> it.getMediaType().includes(type) != it.isNegated()))
                .toList();
    }

    /** Returns the media types that a mapping names, or else JSON. */
    static List<String> consumed(Object handler) {
        List<String> named = consumes(handler).stream()
                .filter(it -> !it.isNegated())
                .map(it -> it.getMediaType().toString())
                .toList();
        return named.isEmpty() ? List.of(MediaType.APPLICATION_JSON_VALUE) : named;
    }

    /** Returns whether Spring insists on a handler's {@code @RequestBody}. */
    static boolean isRequired(Object handler) {
        return handler instanceof HandlerMethod method
                && Stream.of(method.getMethodParameters()).anyMatch(parameter -> {
                    var body =
                            parameter.getParameterAnnotation(org.springframework.web.bind.annotation.RequestBody.class);
                    return body != null && body.required() && !parameter.isOptional();
                });
    }

    private static List<MediaTypeExpression> consumes(Object handler) {
        return handler instanceof HandlerMethod method
                ? List.copyOf(condition(
                                AnnotatedElementUtils.findMergedAnnotation(method.getBeanType(), RequestMapping.class))
                        .combine(condition(method.getMethodAnnotation(RequestMapping.class)))
                        .getExpressions())
                : List.of();
    }

    /** Returns whether the application has given the body a schema of its own. */
    static boolean hasSchema(Object handler) {
        return handler instanceof HandlerMethod method
                && bodyNotes(method)
                        .flatMap(body -> Stream.of(body.content()))
                        .anyMatch(content -> AnnotationsUtils.hasSchemaAnnotation(content.schema())
                                || AnnotationsUtils.hasArrayAnnotation(content.array()));
    }

    private static Stream<RequestBody> bodyNotes(HandlerMethod method) {
        Stream<RequestBody> onOperation =
                Stream.ofNullable(method.getMethodAnnotation(Operation.class)).map(Operation::requestBody);
        return Stream.concat(onOperation, Stream.ofNullable(method.getMethodAnnotation(RequestBody.class)));
    }

    private static ConsumesRequestCondition condition(@Nullable RequestMapping mapping) {
        return mapping != null
                ? new ConsumesRequestCondition(mapping.consumes(), mapping.headers())
                : new ConsumesRequestCondition();
    }
}
