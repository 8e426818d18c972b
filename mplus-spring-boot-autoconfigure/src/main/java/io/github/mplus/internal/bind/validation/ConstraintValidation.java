package io.github.mplus.internal.bind.validation;

import io.github.mplus.internal.bind.shape.ModelPath;
import io.github.mplus.internal.support.Overrides;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Runs a Bean Validation provider on single objects, in bounded memory. */
final class ConstraintValidation {

    static final Class<?>[] NO_GROUPS = {};

    private static final boolean HIBERNATE = ClassUtils.isPresent(
            "org.hibernate.validator.HibernateValidator", ConstraintValidation.class.getClassLoader());

    private final Validator validator;

    /** Makes validators that check what this one does; a subclass with a {@code validate} of its own has none. */
    private final @Nullable ValidatorFactory twins;

    ConstraintValidation(Validator validator) {
        this.validator = validator;

        this.twins = HIBERNATE
                        && validator instanceof ValidatorFactory factory
                        && !Overrides.any(validator.getClass(), "validate"::equals)
                ? factory
                : null;
    }

    Validator validator() {
        return this.validator;
    }

    /**
     * Validates an object.
     *
     * @param place gives the object's path
     * @param large whether it may hold more violations than are worth collecting
     */
    void validate(Object bean, Supplier<ModelPath> place, Class<?>[] groups, boolean large, Findings findings) {
        BoundedValidation.Listener listener = (where, constraint, message) ->
                findings.add(ViolationPaths.follow(where, place.get()), ViolationPaths.rule(constraint), message);
        if (large && this.twins != null) {
            BoundedValidation.run(this.twins, bean, groups, findings.room(), listener);
        } else {
            this.validator
                    .validate(bean, groups)
                    .forEach(it -> listener.found(it.getPropertyPath(), it.getConstraintDescriptor(), it.getMessage()));
        }
    }
}
