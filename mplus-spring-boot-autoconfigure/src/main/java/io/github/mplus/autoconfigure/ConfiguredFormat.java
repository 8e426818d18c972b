package io.github.mplus.autoconfigure;

import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.routes.RouteTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.ApplicationContext;

/** Reads {@code mplus.errors} and {@code mplus.envelope}. Each mistake stops start-up, with the property and the fix. */
final class ConfiguredFormat {

    private ConfiguredFormat() {}

    static StatusRule statuses(MplusProperties properties, String successCode) {
        Integer status = properties.getErrors().getDefaultStatus();
        if (status != null && !StatusRule.carriesText(status)) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus.errors.default-status", status, "Set a status from 200 to 599, but no 204, 205 or 3xx.");
        }
        // An application without envelopes may use the number 0 for something else.
        boolean hasSuccessCode = status != null
                || !properties.getEnvelope().getPackages().isEmpty()
                || CodeIds.number(successCode) == null;
        return new StatusRule(status != null ? status : 0, hasSuccessCode ? successCode : null);
    }

    static StandardErrorFormat standard(ErrorProperties errors) {
        Set<String> taken =
                new HashSet<>(errors.isIncludeRequestId() ? Set.of(StandardErrorFormat.REQUEST_ID) : Set.of());
        ErrorProperties.Names names = errors.getNames();
        return new StandardErrorFormat(
                errors.getFormat() == ErrorProperties.Format.PROBLEM,
                new StandardErrorFormat.Names(
                        name("code", names.getCode(), taken),
                        name("message", names.getMessage(), taken),
                        name("data", names.getData(), taken),
                        name("errors", names.getErrors(), taken)),
                errors.isIncludeRequestId(),
                errors.isIncludeNullData(),
                errors.getCodeType() == ErrorProperties.CodeType.STRING);
    }

    /** Spring Boot's handler for problem details is an {@code @ExceptionHandler}, and so comes before mplus. */
    static void warnOfProblemDetails(ErrorProperties errors, ApplicationContext context) {
        if (context.getEnvironment().getProperty("spring.mvc.problemdetails.enabled", Boolean.class, false)
                && (errors.getScope() == ErrorProperties.Scope.APPLICATION
                        || context.getBean(RouteTable.class).hasGroups()
                        || context.getBean(RouteTable.class).endpoints().stream()
                                .anyMatch(it -> it.plan().usesMplus()))) {
            LogFactory.getLog(ConfiguredFormat.class)
                    .warn("With spring.mvc.problemdetails.enabled, Spring answers its own errors on"
                            + " all routes, such as a missing parameter, without a code and not in mplus's format. Remove that"
                            + " property; for RFC 9457, set mplus.errors.format=problem");
        }
    }

    static List<String> packages(EnvelopeProperties envelope) {
        for (String name : envelope.getPackages()) {
            if (!name.matches("[\\p{javaJavaIdentifierPart}*]+(\\.[\\p{javaJavaIdentifierPart}*]+)*")) {
                throw new InvalidConfigurationPropertyValueException(
                        "mplus.envelope.packages", name, "Give the name of a package, such as com.example.api.");
            }
        }
        return envelope.getPackages();
    }

    private static String name(String member, String name, Set<String> taken) {
        if (name.isBlank() || !taken.add(name)) {
            throw new InvalidConfigurationPropertyValueException(
                    "mplus.errors.names." + member, name, "Give each member a name of its own.");
        }
        return name;
    }
}
