package io.github.mplus.internal.bind.validation;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Locale;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;

/**
 * Stops Hibernate Validator once it has found enough. It has no such limit itself, and half a million violations from
 * one large body would fill the heap. Its only call for each violation is the one that words the message.
 */
final class BoundedValidation implements MessageInterpolator {

    private final MessageInterpolator interpolator;

    private final Listener listener;

    private int remaining;

    private BoundedValidation(MessageInterpolator interpolator, int limit, Listener listener) {
        this.interpolator = interpolator;
        this.remaining = limit;
        this.listener = listener;
    }

    static void run(ValidatorFactory factory, Object bean, Class<?>[] groups, int limit, Listener listener) {
        BoundedValidation bounded = new BoundedValidation(factory.getMessageInterpolator(), limit, listener);
        try {
            factory.usingContext().messageInterpolator(bounded).getValidator().validate(bean, groups);
        } catch (ValidationException ex) {
            if (bounded.remaining > 0) {
                throw ex;
            }
        }
    }

    @Override
    public String interpolate(String template, Context context) {
        return report(context, this.interpolator.interpolate(template, context));
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        return report(context, this.interpolator.interpolate(template, context, locale));
    }

    private String report(Context context, String message) {
        Path path = context.unwrap(HibernateMessageInterpolatorContext.class).getPropertyPath();
        this.listener.found(path, context.getConstraintDescriptor(), message);
        if (--this.remaining == 0) {
            throw new ValidationException("Enough violations");
        }
        return message;
    }

    /** Hears of each violation as it is found. */
    @FunctionalInterface
    interface Listener {

        void found(Path path, ConstraintDescriptor<?> constraint, String message);
    }
}
