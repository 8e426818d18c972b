package io.github.mplus.internal.bind.validation;

import io.github.mplus.internal.bind.shape.Shape;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.time.temporal.Temporal;
import java.util.Collection;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Finds a standard constraint on a type that it cannot check, such as {@code @NotBlank} on a number, which would fail
 * every request. The validator takes long to read a class, so it is asked only about unusual pairs.
 */
public final class ConstraintTypes {

    private ConstraintTypes() {}

    /** Fails with an {@link IllegalStateException} that names the field. */
    static void check(Shape root, Validator validator) {

        for (Class<?> type : root.withAllInside().stream()
                .flatMap(shape -> shape.classes().stream())
                .distinct()
                .toList()) {
            ReflectionUtils.doWithFields(type, field -> ask(validator, type, field), ConstraintTypes::isUnusual);
        }
    }

    /** Returns whether a field has a standard constraint that may not apply to its type. */
    public static boolean isUnusual(Field field) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(field.getType());
        for (Annotation annotation : field.getAnnotations()) {
            Class<?> constraint = annotation.annotationType();
            if (constraint.getPackage() == NotNull.class.getPackage() && !isUsual(constraint.getSimpleName(), type)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUsual(String constraint, Class<?> type) {
        return switch (constraint) {
            case "NotNull", "Null" -> true;
            case "NotBlank", "Email", "Pattern" -> type == String.class;
            case "NotEmpty", "Size" -> type == String.class || Collection.class.isAssignableFrom(type);
            case "AssertTrue", "AssertFalse" -> type == Boolean.class;
            case "Past", "PastOrPresent", "Future", "FutureOrPresent" -> Temporal.class.isAssignableFrom(type);
            default -> Number.class.isAssignableFrom(type);
        };
    }

    private static void ask(Validator validator, Class<?> type, Field field) {
        try {
            validator.validateValue(type, field.getName(), null);
        } catch (UnexpectedTypeException ex) {
            throw new IllegalStateException(
                    "a constraint on " + type.getSimpleName() + "." + field.getName()
                            + " does not apply to its type; remove or replace it. " + ex.getMessage(),
                    ex);
        } catch (ValidationException | IllegalArgumentException ex) {
            // A validator of the application's may expect a request, or a value. That says nothing of the type.
            LogFactory.getLog(ConstraintTypes.class).debug("Cannot try the constraints on " + field, ex);
        }
    }
}
