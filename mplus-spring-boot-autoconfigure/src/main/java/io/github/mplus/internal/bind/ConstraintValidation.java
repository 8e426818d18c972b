package io.github.mplus.internal.bind;

import io.github.mplus.BindFailure;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.shape.FieldPath;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.message.Wording;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/** Runs the application's validator on a model, in the request's language and in bounded memory. */
final class ConstraintValidation {

    /** Up to this many values, even a violation in each of them costs little. */
    private static final int SMALL_INPUT = 1000;

    private static final boolean HIBERNATE = ClassUtils.isPresent(
            "org.hibernate.validator.HibernateValidator", ConstraintValidation.class.getClassLoader());

    private final Validator validator;

    private final Precheck precheck;

    private final int maxErrors;

    ConstraintValidation(Validator validator, int maxErrors) {
        this.validator = validator;
        this.precheck = new Precheck(validator);
        this.maxErrors = maxErrors;
    }

    /** Fails for a constraint that could never be checked. */
    void check(Shape root) {
        ConstraintTypes.check(root, this.validator);
    }

    void validate(Object model, Shape shape, Class<?>[] groups, int inputSize, Wording wording) {
        if (this.precheck.confirms(model)) {
            return;
        }
        Run run = new Run(groups, wording, inputSize > SMALL_INPUT);
        LocaleContext previous = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(run::locale);
        try {
            run.validate(model, shape);
        } finally {
            LocaleContextHolder.setLocaleContext(previous);
        }
        if (!run.errors.isEmpty()) {
            run.errors.sort(ViolationPaths.ORDER);
            throw wording.invalid(
                    BindFailure.Kind.CONSTRAINT,
                    run.errors.subList(0, Math.min(run.errors.size(), this.maxErrors)),
                    null);
        }
    }

    /** The validation of one model. */
    private final class Run {

        private final Class<?>[] groups;

        private final Wording wording;

        private final boolean large;

        private final List<Violation> errors = new ArrayList<>(0);

        private final FieldPath path = new FieldPath();

        private @Nullable Locale locale;

        Run(Class<?>[] groups, Wording wording, boolean large) {
            this.groups = groups;
            this.wording = wording;
            this.large = large;
        }

        Locale locale() {
            if (this.locale == null) {
                this.locale = ConstraintLocales.forMessages(this.wording.locale());
            }
            return this.locale;
        }

        /** A validator does not look into a list or map that is itself the model. */
        void validate(@Nullable Object value, Shape shape) {
            Shape element = shape.element();
            Object present = ObjectUtils.unwrapOptional(value);
            if (present == null || this.errors.size() >= ConstraintValidation.this.maxErrors) {
                return;
            }
            if (element == null || !ShapeGraph.forEachElement(present, this.path, it -> validate(it, element))) {
                validateBean(present, shape);
            }
        }

        private void validateBean(Object bean, Shape shape) {
            Validator validator = ConstraintValidation.this.validator;
            if (this.large && HIBERNATE && validator instanceof ValidatorFactory factory) {
                BoundedValidation.run(
                        factory,
                        bean,
                        this.groups,
                        ConstraintValidation.this.maxErrors,
                        (where, rule, message) -> add(bean, shape, where, rule, message));
            } else {
                for (ConstraintViolation<Object> violation : validator.validate(bean, this.groups)) {
                    add(
                            bean,
                            shape,
                            violation.getPropertyPath(),
                            violation.getConstraintDescriptor(),
                            violation.getMessage());
                }
            }
        }

        private void add(Object bean, Shape shape, Path where, ConstraintDescriptor<?> constraint, String message) {
            FieldPath field = new FieldPath();
            field.enterPath(this.path.toString());
            ViolationPaths.append(where, shape, bean, field);
            this.errors.add(new Violation(field.toString(), ViolationPaths.rule(constraint), message));
        }
    }
}
