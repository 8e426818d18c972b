package io.github.mplus.internal.bind;

import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.validation.SmartValidator;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Finds the converters and the validator that the application has given Spring MVC. */
public final class ApplicationRules {

    private ApplicationRules() {}

    /**
     * Returns the application's own converters. Spring's defaults are left out, since they round numbers and read
     * dates by locale, and so are Spring Data's, which would load any entity whose id a client sends.
     */
    public static ConversionService converters(ApplicationContext context) {
        FormattingConversionService converters = new FormattingConversionService();
        converters.setEmbeddedValueResolver(context.getEnvironment()::resolvePlaceholders);
        context.getBeanProvider(WebMvcConfigurer.class)
                .orderedStream()
                .filter(configurer -> !configurer.getClass().getName().startsWith("org.springframework.data."))
                .forEach(configurer -> configurer.addFormatters(converters));
        return converters;
    }

    /** Returns the validator behind {@code @Valid}, or else the application's only one. */
    public static Validator validator(ApplicationContext context) {
        Object mvc = context.containsBean("mvcValidator") ? context.getBean("mvcValidator") : null;
        if (mvc instanceof SmartValidator smart
                && smart.unwrap(ValidatorFactory.class) instanceof Validator validator) {
            return validator;
        }
        return mvc instanceof Validator validator ? validator : context.getBean(Validator.class);
    }
}
