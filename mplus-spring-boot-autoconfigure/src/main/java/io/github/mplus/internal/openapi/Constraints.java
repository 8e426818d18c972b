package io.github.mplus.internal.openapi;

import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says in a schema's words what Bean Validation checks. A constraint that has no such words is left out. */
final class Constraints {

    private static final Set<String> REFUSE_NULL = Set.of("NotNull", "NotBlank", "NotEmpty");

    private Constraints() {}

    /** Returns the name of a standard or Hibernate constraint; for any other, nothing. */
    static String name(ConstraintDescriptor<?> constraint) {
        Class<?> type = constraint.getAnnotation().annotationType();
        boolean known = type.getName().startsWith("jakarta.") || type.getName().startsWith("org.hibernate.");
        return known ? type.getSimpleName() : "";
    }

    static boolean refusesNull(ConstraintDescriptor<?> constraint) {
        return REFUSE_NULL.contains(name(constraint));
    }

    static void apply(ConstraintDescriptor<?> constraint, Schema<?> schema) {
        Map<String, Object> attributes = constraint.getAttributes();
        boolean exclusive = Objects.equals(attributes.get("inclusive"), false);
        switch (name(constraint)) {
            case "NotBlank", "NotEmpty" -> size(schema, 1, Integer.MAX_VALUE);
            case "Size", "Length" ->
                size(
                        schema,
                        number(attributes, "min").intValue(),
                        number(attributes, "max").intValue());
            case "Min", "DecimalMin" -> minimum(schema, number(attributes, "value"), exclusive);
            case "Max", "DecimalMax" -> maximum(schema, number(attributes, "value"), exclusive);
            case "Positive" -> minimum(schema, BigDecimal.ZERO, true);
            case "PositiveOrZero" -> minimum(schema, BigDecimal.ZERO, false);
            case "Negative" -> maximum(schema, BigDecimal.ZERO, true);
            case "NegativeOrZero" -> maximum(schema, BigDecimal.ZERO, false);
            case "Email" -> schema.setFormat("email");
            case "Pattern" -> pattern(schema, (Pattern) constraint.getAnnotation());
            default -> {}
        }
    }

    private static BigDecimal number(Map<String, Object> attributes, String name) {
        return new BigDecimal(String.valueOf(attributes.get(name)));
    }

    /** A schema's pattern may match anywhere in a text, and has no flags. */
    private static void pattern(Schema<?> schema, Pattern pattern) {
        String regexp = pattern.regexp();
        if (pattern.flags().length == 0 && !regexp.equals(".*")) {
            boolean anchored = regexp.startsWith("^") && regexp.endsWith("$") && !regexp.contains("|");
            schema.setPattern(anchored ? regexp : "^(?:" + regexp + ")$");
        }
    }

    private static void size(Schema<?> schema, int min, int max) {
        if (Schemas.is(schema, "array")) {
            schema.setMinItems(atLeast(schema.getMinItems(), min));
            schema.setMaxItems(atMost(schema.getMaxItems(), max));
        } else if (Schemas.is(schema, "object")) {
            schema.setMinProperties(atLeast(schema.getMinProperties(), min));
            schema.setMaxProperties(atMost(schema.getMaxProperties(), max));
        } else {
            schema.setMinLength(atLeast(schema.getMinLength(), min));
            schema.setMaxLength(atMost(schema.getMaxLength(), max));
        }
    }

    private static @Nullable Integer atLeast(@Nullable Integer known, int limit) {
        return limit > Objects.requireNonNullElse(known, 0) ? Integer.valueOf(limit) : known;
    }

    private static @Nullable Integer atMost(@Nullable Integer known, int limit) {
        return limit < Objects.requireNonNullElse(known, Integer.MAX_VALUE) ? Integer.valueOf(limit) : known;
    }

    private static void minimum(Schema<?> schema, BigDecimal limit, boolean exclusive) {
        if (exclusive && schema.getSpecVersion() == SpecVersion.V31) {
            schema.setExclusiveMinimumValue(limit);
        } else if (schema.getMinimum() == null || limit.compareTo(schema.getMinimum()) > 0) {
            schema.minimum(limit).setExclusiveMinimum(exclusive ? true : null);
        }
    }

    private static void maximum(Schema<?> schema, BigDecimal limit, boolean exclusive) {
        if (exclusive && schema.getSpecVersion() == SpecVersion.V31) {
            schema.setExclusiveMaximumValue(limit);
        } else if (schema.getMaximum() == null || limit.compareTo(schema.getMaximum()) < 0) {
            schema.maximum(limit).setExclusiveMaximum(exclusive ? true : null);
        }
    }
}
