package io.github.mplus.benchmark.common;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bean Validation for the servers that do not have it built in. */
public final class Validating {

    private final Validator validator =
            Validation.buildDefaultValidatorFactory().getValidator();

    /** Returns the error body for a model, or {@code null} if it is valid. */
    public @Nullable ErrorBody errors(Object model) {
        Set<ConstraintViolation<Object>> violations = this.validator.validate(model);
        return violations.isEmpty()
                ? null
                : new ErrorBody.Invalid(
                        violations.stream().map(Validating::field).toList());
    }

    private static ErrorBody.Field field(ConstraintViolation<?> violation) {
        String rule = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        return new ErrorBody.Field(violation.getPropertyPath().toString(), rule, violation.getMessage());
    }
}
