package io.github.mplus.internal.openapi;

import io.github.mplus.internal.support.Steps;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.service.GenericParameterService;
import org.springdoc.core.service.SecurityService;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.CollectionUtils;

/** Adds the security requirements and parameters that a route's steps declare to its operation. */
final class StepDocs {

    private static final Set<String> STEP_METHODS = Set.of("handle", "value");

    private final OpenAPI document;

    private final GenericParameterService parameters;

    private final SecurityService security;

    private final Locale locale;

    StepDocs(OpenAPI document, GenericParameterService parameters, SecurityService security, Locale locale) {
        this.document = document;
        this.parameters = parameters;
        this.security = security;
        this.locale = locale;
    }

    void describe(Mapping route) {
        for (Object step : route.plan().steps()) {
            Class<?> type = Steps.classOf(step);
            this.security
                    .getSecurityRequirements(
                            find(type, io.swagger.v3.oas.annotations.security.SecurityRequirement.class)
                                    .toArray(io.swagger.v3.oas.annotations.security.SecurityRequirement[]::new))
                    .ifPresent(alternatives -> require(route.operation(), alternatives));
            find(type, io.swagger.v3.oas.annotations.Parameter.class)
                    .filter(declared -> !declared.hidden())
                    .forEach(declared -> add(route, declared));
        }
    }

    /**
     * A caller has to satisfy the step as well as all that the operation asks for already. A list of requirements has
     * alternatives, so each of the one is joined with each of the other.
     */
    private void require(Operation operation, List<SecurityRequirement> alternatives) {
        List<SecurityRequirement> known =
                operation.getSecurity() != null ? operation.getSecurity() : this.document.getSecurity();
        List<SecurityRequirement> outer = CollectionUtils.isEmpty(known) ? List.of(new SecurityRequirement()) : known;
        operation.setSecurity(outer.stream()
                .flatMap(one -> alternatives.stream().map(other -> join(one, other)))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    /** What the operation has already stands. */
    private void add(Mapping route, io.swagger.v3.oas.annotations.Parameter declared) {
        Parameter parameter =
                this.parameters.buildParameterFromDoc(declared, this.document.getComponents(), null, this.locale);
        if (parameter.get$ref() == null) {
            parameter.setIn(Objects.requireNonNullElse(parameter.getIn(), "query"));
            if (parameter.getSchema() == null && parameter.getContent() == null) {
                parameter.setSchema(new StringSchema());
            }
        }
        boolean known = Stream.ofNullable(route.operation().getParameters())
                .flatMap(List::stream)
                .anyMatch(other -> isSame(parameter, other));
        boolean fits = parameter.get$ref() != null
                || (parameter.getName() != null
                        && (!"path".equals(parameter.getIn())
                                || route.variables().contains(parameter.getName())));
        if (fits && !known) {
            route.operation().addParametersItem(parameter);
        }
    }

    private static boolean isSame(Parameter one, Parameter other) {
        if (one.get$ref() != null || one.getName() == null) {
            return Objects.equals(one.get$ref(), other.get$ref());
        }
        return one.getIn().equals(other.getIn())
                && (one.getIn().equals("header")
                        ? one.getName().equalsIgnoreCase(other.getName())
                        : one.getName().equals(other.getName()));
    }

    private static SecurityRequirement join(SecurityRequirement one, SecurityRequirement other) {
        SecurityRequirement both = new SecurityRequirement();
        both.putAll(one);
        other.forEach((scheme, scopes) -> both.merge(
                scheme,
                scopes,
                (some, more) ->
                        Stream.concat(some.stream(), more.stream()).distinct().toList()));
        return both;
    }

    /** The compiler allows swagger's {@code @Parameter} on a class only within another annotation, but on a method. */
    private static <A extends Annotation> Stream<A> find(Class<?> step, Class<A> type) {
        Stream<Method> methods = Stream.of(step.getMethods())
                .filter(method -> STEP_METHODS.contains(method.getName()) && !method.isBridge());
        return Stream.<AnnotatedElement>concat(Stream.of(step), methods)
                .flatMap(element ->
                        MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(type))
                .map(MergedAnnotation::synthesize);
    }
}
