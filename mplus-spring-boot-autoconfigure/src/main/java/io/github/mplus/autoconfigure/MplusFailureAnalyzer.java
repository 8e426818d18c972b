package io.github.mplus.autoconfigure;

import io.github.mplus.internal.plan.WiringException;
import io.github.mplus.internal.support.Causes;
import java.beans.PropertyDescriptor;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Reports mplus's start-up failures. It comes first, or Spring Boot would report only their innermost cause. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class MplusFailureAnalyzer implements FailureAnalyzer {

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause : Causes.of(failure)) {
            if (cause instanceof WiringException) {
                return new FailureAnalysis(cause.getMessage(), null, cause);
            }
            if (cause instanceof BeanCreationException creation && lacksValidation(creation)) {
                return new FailureAnalysis(
                        "mplus needs Bean Validation, which is not on the class path.",
                        "Add org.springframework.boot:spring-boot-starter-validation.",
                        cause);
            }
            if (cause instanceof UnboundConfigurationPropertiesException unbound) {
                ConfigurationProperty first =
                        unbound.getUnboundProperties().iterator().next();
                if (ConfigurationPropertyName.of("mplus").isAncestorOf(first.getName())) {
                    return unknownKey(first, cause);
                }
            }
        }
        return null;
    }

    /** The starter brings it, unless its jar is used without its POM. */
    private static boolean lacksValidation(BeanCreationException failure) {
        return String.valueOf(failure.getBeanName()).startsWith("mplus")
                && failure.getMostSpecificCause() instanceof ClassNotFoundException missing
                && String.valueOf(missing.getMessage()).startsWith("jakarta.validation.");
    }

    private static FailureAnalysis unknownKey(ConfigurationProperty property, Throwable cause) {
        ConfigurationPropertyName name = property.getName();
        Map<String, Class<?>> keys = keysOf(MplusProperties.class);
        int known = 1;
        while (known < name.getNumberOfElements() - 1) {
            Class<?> next = keys.get(name.getElement(known, ConfigurationPropertyName.Form.DASHED));
            if (next == Map.class && known == 1) {
                boolean client = name.getElement(known, ConfigurationPropertyName.Form.DASHED)
                        .equals("clients");
                keys = keysOf(client ? ClientProperties.class : MplusProperties.Code.class);
                known += 2;
            } else if (next != null && next.getPackage().equals(MplusProperties.class.getPackage()) && !next.isEnum()) {
                keys = keysOf(next);
                known++;
            } else {
                break;
            }
        }
        return new FailureAnalysis(
                "mplus has no property " + name
                        + (property.getOrigin() != null ? " (from " + property.getOrigin() + ")" : "") + ".",
                "Correct or remove it. The keys under " + name.chop(known) + " are: " + String.join(", ", keys.keySet())
                        + ".",
                cause);
    }

    private static Map<String, Class<?>> keysOf(Class<?> type) {
        Map<String, Class<?>> keys = new TreeMap<>();
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
            String name = DataObjectPropertyName.toDashedForm(property.getName());
            keys.put(name.replaceFirst("(?<=[a-z])(?=\\d)", "-"), property.getPropertyType());
        }
        keys.remove("class");
        return keys;
    }
}
