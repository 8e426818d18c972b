package io.github.mplus.autoconfigure;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.logging.LogLevel;

/**
 * Merges a code's short and long forms across profiles and property sources. Once Spring Boot has found the short
 * form in any of them, it looks for nothing beneath that key.
 */
final class MessageForms implements ConfigurationPropertiesBindHandlerAdvisor {

    @Override
    public BindHandler apply(BindHandler parent) {
        return new AbstractBindHandler(parent) {
            @Override
            public @Nullable Object onSuccess(
                    ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
                if (result instanceof MplusProperties.Code code && hasBothForms(name, context)) {
                    merge(name, code, context, this);
                }
                return super.onSuccess(name, target, context, result);
            }
        };
    }

    private static void merge(
            ConfigurationPropertyName name, MplusProperties.Code code, BindContext context, BindHandler handler) {
        Binder binder = context.getBinder();
        String text = binder.bind(name.append("text"), Bindable.of(String.class), handler)
                .orElse(null);
        if (!shortFormWins(name, context)) {
            code.setText(text);
        }
        binder.bind(name.append("status"), Bindable.of(Integer.class), handler).ifBound(code::setStatus);
        binder.bind(name.append("translations"), Bindable.mapOf(String.class, String.class), handler)
                .ifBound(code.getTranslations()::putAll);
        binder.bind(name.append("exceptions"), Bindable.listOf(String.class), handler)
                .ifBound(code::setExceptions);
        binder.bind(name.append("use-exception-message"), Bindable.of(Boolean.class), handler)
                .ifBound(code::setUseExceptionMessage);
        binder.bind(name.append("log"), Bindable.of(LogLevel.class), handler).ifBound(code::setLog);
    }

    private static boolean hasBothForms(ConfigurationPropertyName name, BindContext context) {
        boolean shortForm = false;
        boolean longForm = false;
        for (ConfigurationPropertySource source : context.getSources()) {
            shortForm |= source.getConfigurationProperty(name) != null;
            longForm |= source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT;
        }
        return shortForm && longForm;
    }

    /** Returns whether the first source that gives a code's text does so in the short form. */
    private static boolean shortFormWins(ConfigurationPropertyName name, BindContext context) {
        for (ConfigurationPropertySource source : context.getSources()) {
            if (source.getConfigurationProperty(name.append("text")) != null) {
                return false;
            }
            if (source.getConfigurationProperty(name) != null) {
                return true;
            }
        }
        return false;
    }
}
