package io.github.mplus.internal.bind.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.MethodDescriptor;
import jakarta.validation.metadata.ParameterDescriptor;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.method.HandlerMethod;

/**
 * The constraints that a handler puts on its model's parameter, as in {@code @Size(max = 9) List<@NotBlank String>}.
 * Spring checks them when it calls the handler; checking them first makes their faults the model's.
 */
public final class ParameterConstraints {

    private static final Log logger = LogFactory.getLog(ParameterConstraints.class);

    private final Validator validator;

    private final HandlerMethod handler;

    private final MethodParameter parameter;

    private final Class<?>[] groups;

    private ParameterConstraints(
            Validator validator, HandlerMethod handler, MethodParameter parameter, Class<?>[] groups) {
        this.validator = validator;
        this.handler = handler;
        this.parameter = parameter;
        this.groups = groups;
    }

    /** Returns {@code null} where Spring would check nothing of the parameter that the model's validation does not. */
    public static @Nullable ParameterConstraints of(
            ModelValidation validation, HandlerMethod handler, MethodParameter parameter) {
        Validator validator = validation.provider();
        boolean proxied = AnnotationUtils.findAnnotation(handler.getBeanType(), Validated.class) != null;
        if (validator == null || !(proxied || (handler.shouldValidateArguments() && validation.mvcHasConstraints()))) {
            return null;
        }
        Method method = BridgeMethodResolver.findBridgedMethod(handler.getMethod());
        MethodDescriptor described = validator
                .getConstraintsForClass(handler.getBeanType())
                .getConstraintsForMethod(method.getName(), method.getParameterTypes());
        ParameterDescriptor own =
                described != null ? described.getParameterDescriptors().get(parameter.getParameterIndex()) : null;
        Class<?>[] groups = groups(handler);
        boolean more = own != null
                && (own.hasConstraints()
                        || (own.isCascaded() && groups.length > 0)
                        || own.getConstrainedContainerElementTypes().stream()
                                .anyMatch(ElementDescriptor::hasConstraints));
        return more ? new ParameterConstraints(validator, handler, parameter, groups) : null;
    }

    /** Returns the groups of Spring's method validation. */
    public static Class<?>[] groups(HandlerMethod handler) {
        Validated onMethod = handler.getMethodAnnotation(Validated.class);
        Validated validated =
                onMethod != null ? onMethod : AnnotationUtils.findAnnotation(handler.getBeanType(), Validated.class);
        return validated != null ? validated.value() : ConstraintValidation.NO_GROUPS;
    }

    void validate(Findings findings) {
        Method method = BridgeMethodResolver.findBridgedMethod(this.handler.getMethod());
        Object[] arguments = new Object[method.getParameterCount()];
        Object model = findings.model();
        arguments[this.parameter.getParameterIndex()] =
                this.parameter.getParameterType() == Optional.class && !(model instanceof Optional)
                        ? Optional.of(model)
                        : model;
        try {
            for (ConstraintViolation<Object> violation : this.validator
                    .forExecutables()
                    .validateParameters(
                            this.handler.createWithResolvedBean().getBean(), method, arguments, this.groups)) {
                if (isOwn(violation.getPropertyPath())) {
                    findings.add(
                            ViolationPaths.follow(violation.getPropertyPath(), findings.path()),
                            ViolationPaths.rule(violation.getConstraintDescriptor()),
                            violation.getMessage());
                }
            }
        } catch (ValidationException | IllegalArgumentException ex) {
            // A constraint on another parameter may not bear its absence. Spring has all arguments, and checks again.
            logger.debug("Cannot check the parameters of " + this.handler + " ahead of Spring", ex);
        }
    }

    private boolean isOwn(Path path) {
        return StreamSupport.stream(path.spliterator(), false)
                .anyMatch(node -> node.getKind() == ElementKind.PARAMETER
                        && node.as(Path.ParameterNode.class).getParameterIndex() == this.parameter.getParameterIndex());
    }
}
