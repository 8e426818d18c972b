package io.github.mplus.internal.bind.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.MethodType;
import jakarta.validation.metadata.PropertyDescriptor;
import jakarta.validation.metadata.ValidateUnwrappedValue;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean;

/**
 * Confirms a valid model at a fraction of the validator's cost, most of which goes into paths and bookkeeping that only
 * a violation needs. It runs the validator's own checks for its built-in constraints on fields, and only ever says "valid"
 * or "ask the validator": every error, and every constraint of any other kind, is the validator's alone.
 *
 * <p>It checks the constraints of all groups, since what passes them all is valid for any group or sequence.
 */
final class Precheck {

    /** Deeper than this, the objects probably form a circle. */
    private static final int MAX_DEPTH = 100;

    private static final String HIBERNATES = "org.hibernate.validator.constraints";

    private static final Check UNSURE = (value, depth) -> false;

    private final @Nullable LocalValidatorFactoryBean validator;

    private final Map<Class<?>, Check> beans = new ConcurrentHashMap<>();

    /** A validator of another class may do anything, so it is always asked. */
    Precheck(Validator validator) {
        boolean standard = validator.getClass() == LocalValidatorFactoryBean.class
                || validator.getClass() == OptionalValidatorFactoryBean.class;
        this.validator = standard ? (LocalValidatorFactoryBean) validator : null;
    }

    /** Returns whether an object is certain to be valid. */
    boolean confirms(Object bean) {
        try {
            return this.validator != null && bean(bean, 0);
        } catch (RuntimeException ex) {
            return false;
        }
    }

    private boolean bean(Object bean, int depth) {
        Check check = this.beans.get(bean.getClass());
        if (check == null) {
            check = this.beans.computeIfAbsent(bean.getClass(), this::plan);
        }
        return depth < MAX_DEPTH && check.passes(bean, depth + 1);
    }

    private Check plan(Class<?> type) {
        try {
            BeanDescriptor bean = Objects.requireNonNull(this.validator).getConstraintsForClass(type);
            if (bean.hasConstraints()
                    || !bean.getConstrainedMethods(MethodType.GETTER).isEmpty()
                    || isContainer(type)) {
                return UNSURE;
            }
            return all(bean.getConstrainedProperties().stream().map(property -> field(type, property)));
        } catch (RuntimeException ex) {
            return UNSURE;
        }
    }

    private Check field(Class<?> owner, PropertyDescriptor property) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(owner, fields::add, it -> it.getName().equals(property.getPropertyName()));
        Check check = value(property, property.isCascaded(), property.getConstrainedContainerElementTypes());
        if (fields.size() != 1 || check == UNSURE) {
            return UNSURE;
        }
        Field field = fields.get(0);
        ReflectionUtils.makeAccessible(field);
        return (bean, depth) -> check.passes(ReflectionUtils.getField(field, bean), depth);
    }

    private Check value(ElementDescriptor place, boolean cascaded, Set<ContainerElementTypeDescriptor> elements) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(place.getElementClass());
        // The constraints on a wrapper such as OptionalInt or JsonNullable are meant for its content.
        boolean mayBeWrapper = type.getName().startsWith("java.")
                ? type == OptionalInt.class || type == OptionalLong.class || type == OptionalDouble.class
                : type.getTypeParameters().length > 0 || !(cascaded || type.isEnum() || type.isArray());
        if (mayBeWrapper) {
            return UNSURE;
        }
        return all(Stream.of(
                        place.getConstraintDescriptors().stream().map(constraint -> constraint(constraint, type)),
                        elements.stream().map(this::elements),
                        cascaded ? Stream.<Check>of(this::cascade) : Stream.<Check>empty())
                .flatMap(checks -> checks));
    }

    private Check elements(ContainerElementTypeDescriptor place) {
        // Hibernate Validator gives no types for a container within a container.
        if (place.getContainerClass() == null || place.getElementClass() == null) {
            return UNSURE;
        }
        Check check = value(place, place.isCascaded(), place.getConstrainedContainerElementTypes());
        if (check == UNSURE || !place.getContainerClass().getName().startsWith("java.util.")) {
            return UNSURE;
        }
        boolean keys = Objects.equals(place.getTypeArgumentIndex(), 0);
        return (value, depth) ->
                value == null || each(keys && value instanceof Map<?, ?> map ? map.keySet() : value, check, depth);
    }

    /** {@code @Valid} on a container stands for its elements. */
    private boolean cascade(@Nullable Object value, int depth) {
        return value == null || bean(value, depth) || elementsOf(value, depth);
    }

    private boolean elementsOf(Object value, int depth) {
        return isContainer(value.getClass())
                && value.getClass().getClassLoader() == null
                && each(value, (element, level) -> element == null || bean(element, level), depth);
    }

    /** Hibernate Validator's own constraints may be made of others, as {@code @Range} is. */
    private Check constraint(ConstraintDescriptor<?> constraint, Class<?> type) {
        Class<?> annotation = constraint.getAnnotation().annotationType();
        boolean standard = annotation.getPackage() == NotNull.class.getPackage()
                || (annotation.getPackageName().equals(HIBERNATES)
                        && !MergedAnnotations.from(annotation)
                                .isDirectlyPresent(HIBERNATES + ".ConstraintComposition"));
        if (!standard || constraint.getValueUnwrapping() != ValidateUnwrappedValue.DEFAULT) {
            return UNSURE;
        }
        Set<ConstraintDescriptor<?>> parts = constraint.getComposingConstraints();
        boolean onlyParts =
                !parts.isEmpty() && constraint.getConstraintValidatorClasses().isEmpty();
        return all(Stream.concat(
                parts.stream().map(part -> constraint(part, type)),
                onlyParts ? Stream.empty() : Stream.of(rule(constraint, type))));
    }

    @SuppressWarnings("unchecked")
    private Check rule(ConstraintDescriptor<?> constraint, Class<?> type) {
        Class<?> best = null;
        for (Class<?> candidate : constraint.getConstraintValidatorClasses()) {
            if (!candidate.getName().startsWith("org.hibernate.validator.")) {
                return UNSURE;
            }
            if (target(candidate).isAssignableFrom(type)
                    && (best == null || target(best).isAssignableFrom(target(candidate)))) {
                best = candidate;
            }
        }
        if (best == null) {
            return UNSURE;
        }
        ConstraintValidator<Annotation, Object> rule = Objects.requireNonNull(this.validator)
                .getConstraintValidatorFactory()
                .getInstance((Class<ConstraintValidator<Annotation, Object>>) best);
        RuleInitializer.initialize(rule, constraint, Objects.requireNonNull(this.validator));
        return (value, depth) -> rule.isValid(value, null);
    }

    private static Class<?> target(Class<?> rule) {
        return ResolvableType.forClass(ConstraintValidator.class, rule)
                .getGeneric(1)
                .toClass();
    }

    private static boolean isContainer(Class<?> type) {
        return type.isArray()
                || type == Optional.class
                || Iterable.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type);
    }

    private static boolean each(Object container, Check check, int depth) {
        if (container instanceof Optional<?> optional) {
            return check.passes(optional.orElse(null), depth);
        }
        if (!((container instanceof Map<?, ?> map ? map.values() : container) instanceof Collection<?> elements)) {
            return false;
        }
        for (Object element : elements) {
            if (!check.passes(element, depth)) {
                return false;
            }
        }
        return true;
    }

    private static Check all(Stream<Check> checks) {
        Check[] parts = checks.toArray(Check[]::new);
        if (List.of(parts).contains(UNSURE)) {
            return UNSURE;
        }
        if (parts.length == 1) {
            return parts[0];
        }
        return (value, depth) -> {
            for (Check part : parts) {
                if (!part.passes(value, depth)) {
                    return false;
                }
            }
            return true;
        };
    }

    @FunctionalInterface
    private interface Check {

        /** Returns {@code false} if the value is invalid, and also if this cannot tell. */
        boolean passes(@Nullable Object value, int depth);
    }
}
