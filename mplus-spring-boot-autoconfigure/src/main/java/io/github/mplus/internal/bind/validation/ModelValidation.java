package io.github.mplus.internal.bind.validation;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.bind.shape.ModelPath;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.support.Overrides;
import io.github.mplus.internal.text.Text;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Validates models with Spring MVC's validator, whatever its class, in the request's language. */
public final class ModelValidation {

    /** Up to this many values, even a violation in each of them costs little. */
    private static final int SMALL_INPUT = 1000;

    private final @Nullable Validator mvc;

    private final @Nullable ConstraintValidation constraints;

    /** Whether those constraints are MVC's own, rather than those of a bean beside a validator that knows none. */
    private final boolean mvcHasConstraints;

    /** Whether MVC's validator does nothing else, so that the provider can be asked without Spring's bookkeeping. */
    private final boolean mvcOnlyAdapts;

    /**
     * Creates the validation.
     *
     * @param other gives the provider for {@code @Bind} alone, where MVC's validator has none behind it
     */
    public ModelValidation(@Nullable Validator mvc, Supplier<jakarta.validation.@Nullable Validator> other) {
        jakarta.validation.Validator behind = behind(mvc);
        jakarta.validation.Validator provider = behind != null ? behind : other.get();
        this.mvc = mvc;
        this.constraints = provider != null ? new ConstraintValidation(provider) : null;
        this.mvcHasConstraints = behind != null;
        this.mvcOnlyAdapts = mvc != null
                && behind != null
                && onlyAdapts(mvc)
                && (!(behind instanceof Validator) || onlyAdapts(behind));
    }

    /** Returns the Bean Validation provider, if there is one. */
    public jakarta.validation.@Nullable Validator provider() {
        return this.constraints != null ? this.constraints.validator() : null;
    }

    /** Returns whether Spring MVC checks constraints, also those on a handler's parameters. */
    public boolean mvcHasConstraints() {
        return this.mvcHasConstraints;
    }

    /** Fails for a constraint that could never be checked. */
    public void check(Shape root) {
        if (this.constraints != null) {
            ConstraintTypes.check(root, this.constraints.validator());
        }
    }

    /**
     * Validates a model.
     *
     * @param binder the one that the route's {@code @InitBinder} methods have set up for the model, if it has any
     * @param inputSize about how many values were sent
     * @throws BindFailure with all that is wrong
     */
    public void validate(
            Findings findings,
            ValidationHints checks,
            @Nullable DataBinder binder,
            @Nullable ParameterConstraints parameter,
            int inputSize) {

        LocaleContext previous = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(findings::locale);
        try {
            new Run(findings, checks, inputSize > SMALL_INPUT).validate(binder);
            if (parameter != null) {
                parameter.validate(findings);
            }
        } finally {
            LocaleContextHolder.setLocaleContext(previous);
        }
        findings.throwAny(BindFailure.Kind.CONSTRAINT);
    }

    private static jakarta.validation.@Nullable Validator behind(@Nullable Validator mvc) {
        if (mvc instanceof jakarta.validation.Validator provider) {
            return provider;
        }
        try {
            return mvc instanceof SmartValidator smart ? smart.unwrap(jakarta.validation.Validator.class) : null;
        } catch (ValidationException | IllegalStateException nothingBehind) {
            return null;
        }
    }

    /** A subclass may drop or reword violations in any method that it has of Spring's adapter. */
    private static boolean onlyAdapts(Object validator) {
        return !Overrides.any(
                validator.getClass(),
                name -> Stream.of(SpringValidatorAdapter.class.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(name)));
    }

    /** The validation of one model. */
    private final class Run {

        private final Findings findings;

        private final ValidationHints checks;

        private final Class<?>[] groups;

        private final boolean large;

        private final List<Consumer<ModelPath>> steps = new ArrayList<>(0);

        Run(Findings findings, ValidationHints checks, boolean large) {
            this.findings = findings;
            this.checks = checks;
            this.groups = checks.groups();
            this.large = large;
        }

        void validate(@Nullable DataBinder binder) {
            Object model = this.findings.model();
            Validator own = ModelValidation.this.mvc;
            List<Validator> validators = binder != null
                    ? binder.getValidators()
                    : (own != null && own.supports(model.getClass()) ? List.of(own) : List.of());
            boolean mvcRuns = own != null && validators.contains(own);
            boolean provided = ModelValidation.this.mvcHasConstraints;
            for (Validator validator : validators) {
                if (!(ModelValidation.this.mvcOnlyAdapts && validator.equals(own))) {
                    bySpring(validator, binder);
                }
            }
            if ((mvcRuns && provided) ? ModelValidation.this.mvcOnlyAdapts : !this.checks.dropIn()) {
                bean(ObjectUtils.unwrapOptional(model));
            }
            // Of a body that is a container, Spring looks into a list, an array or a map, and no further.
            if (!this.checks.dropIn()) {
                elements(ObjectUtils.unwrapOptional(model), Integer.MAX_VALUE);
            } else if (provided && (model instanceof List || model instanceof Object[] || model instanceof Map)) {
                elements(model, 1);
            }
        }

        private void bySpring(Validator validator, @Nullable DataBinder binder) {
            Object model = this.findings.model();
            Errors errors = binder != null
                    ? binder.getBindingResult()
                    : new BeanPropertyBindingResult(model, ClassUtils.getShortNameAsProperty(model.getClass()));
            ValidationUtils.invokeValidator(
                    validator, model, errors, this.checks.hints().toArray());
            for (ObjectError error : errors.getAllErrors()) {
                ModelPath field = this.findings.path();
                if (error.contains(ConstraintViolation.class)) {
                    ViolationPaths.follow(
                            error.unwrap(ConstraintViolation.class).getPropertyPath(), field);
                } else if (error instanceof FieldError named) {
                    field.follow(named.getField());
                }
                this.findings.add(field, Objects.requireNonNullElse(error.getCode(), "Invalid"), text(error));
            }
        }

        /** Spring's validators give a code, which the application's {@code MessageSource} is to word. */
        private String text(ObjectError error) {
            MessageSource texts =
                    RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                            ? RequestContextUtils.findWebApplicationContext(current.getRequest())
                            : null;
            if (texts != null && !error.contains(ConstraintViolation.class)) {
                try {
                    return texts.getMessage(error, this.findings.locale());
                } catch (NoSuchMessageException unworded) {
                    return Text.INVALID.with().in(this.findings.failures());
                }
            }
            return Objects.requireNonNullElseGet(
                    error.getDefaultMessage(), () -> Text.INVALID.with().in(this.findings.failures()));
        }

        private void bean(@Nullable Object bean) {
            ConstraintValidation provider = ModelValidation.this.constraints;
            boolean constrainable = bean != null
                    && bean.getClass().getClassLoader() != null
                    && !bean.getClass().isArray();
            if (provider != null && constrainable && this.findings.room() > 0) {
                provider.validate(Objects.requireNonNull(bean), this::place, this.groups, this.large, this.findings);
            }
        }

        /** A validator does not look into a list or map that is itself the model. */
        private void elements(@Nullable Object container, int levels) {
            Containers.forEach(container, (step, element) -> {
                Object present = ObjectUtils.unwrapOptional(element);
                this.steps.add(step);
                bean(present);
                if (levels > 1) {
                    elements(present, levels - 1);
                }
                this.steps.remove(this.steps.size() - 1);
            });
        }

        private ModelPath place() {
            ModelPath path = this.findings.path();
            this.steps.forEach(step -> step.accept(path));
            return path;
        }
    }
}
