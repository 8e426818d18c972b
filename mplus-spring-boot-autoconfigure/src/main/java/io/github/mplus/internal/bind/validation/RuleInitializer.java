package io.github.mplus.internal.bind.validation;

import jakarta.validation.ClockProvider;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.util.function.Supplier;
import org.hibernate.validator.HibernateValidatorFactory;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.hibernate.validator.spi.scripting.ScriptEvaluator;

/** Initializes those of Hibernate Validator's rules that ask it for more than their annotation, such as a clock. */
record RuleInitializer(ValidatorFactory factory) implements HibernateConstraintValidatorInitializationContext {

    @SuppressWarnings("unchecked")
    static void initialize(
            ConstraintValidator<Annotation, Object> rule,
            ConstraintDescriptor<?> constraint,
            ValidatorFactory factory) {
        if (rule instanceof HibernateConstraintValidator<Annotation, Object> extended) {
            extended.initialize((ConstraintDescriptor<Annotation>) constraint, new RuleInitializer(factory));
        }
        rule.initialize(constraint.getAnnotation());
    }

    @Override
    public ScriptEvaluator getScriptEvaluatorForLanguage(String language) {
        return hibernate().getScriptEvaluatorFactory().getScriptEvaluatorByLanguageName(language);
    }

    @Override
    public ClockProvider getClockProvider() {
        return this.factory.getClockProvider();
    }

    @Override
    public Duration getTemporalValidationTolerance() {
        return hibernate().getTemporalValidationTolerance();
    }

    /** Only the validator has what the application has given it, so such a rule is left to the validator. */
    @Override
    public <C> C getSharedData(Class<C> type) {
        throw new UnsupportedOperationException();
    }

    @Override
    public <C, V extends C> C getSharedData(Class<C> type, Supplier<V> create) {
        return create.get();
    }

    private HibernateValidatorFactory hibernate() {
        return this.factory.unwrap(HibernateValidatorFactory.class);
    }
}
