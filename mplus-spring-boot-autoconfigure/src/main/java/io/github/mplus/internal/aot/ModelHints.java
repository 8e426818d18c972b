package io.github.mplus.internal.aot;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** Registers a model for the mapper and the validator, with every class that it can hold. */
final class ModelHints {

    private final BindingReflectionHintsRegistrar binding = new BindingReflectionHintsRegistrar();

    private final Set<Class<?>> seen = new HashSet<>();

    private final ReflectionHints hints;

    ModelHints(ReflectionHints hints) {
        this.hints = hints;
    }

    void register(ResolvableType type) {
        register(type, new HashSet<>());
    }

    /** Type arguments can refer to themselves, as in {@code T extends Comparable<T>}. */
    private void register(ResolvableType type, Set<Object> visited) {
        if (!visited.add(type.getType())) {
            return;
        }
        if (type.isArray()) {
            register(type.getComponentType(), visited);
            return;
        }
        Stream.of(type.getGenerics()).forEach(argument -> register(argument, visited));
        registerClass(type.toClass());
    }

    /** Spring's registrar follows getters and setters, but neither bare fields, subtypes nor constraints. */
    private void registerClass(Class<?> type) {
        if (type.isPrimitive() || type.getClassLoader() == null || !this.seen.add(type)) {
            return;
        }
        this.binding.registerReflectionHints(this.hints, type);
        registerAnnotations(type);
        register(ResolvableType.forClass(type).getSuperType());
        if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(this::registerClass);
        }
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                this.hints.registerField(field);
                registerAnnotations(field);
                registerTypeUse(field.getAnnotatedType());
                register(ResolvableType.forField(field));
            }
        }
        for (Method method : ReflectionUtils.getDeclaredMethods(type)) {
            registerAnnotations(method);
            registerTypeUse(method.getAnnotatedReturnType());
        }
    }

    private void registerTypeUse(AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType container) {
            for (AnnotatedType argument : container.getAnnotatedActualTypeArguments()) {
                registerAnnotations(argument);
                registerTypeUse(argument);
            }
        }
    }

    private void registerAnnotations(AnnotatedElement element) {
        MergedAnnotations annotations = MergedAnnotations.from(element.getDeclaredAnnotations());
        annotations.stream(JsonSubTypes.class)
                .flatMap(subtypes -> Stream.of(subtypes.synthesize().value()))
                .forEach(subtype -> registerClass(subtype.value()));
        annotations.stream().forEach(annotation -> registerConstraint(annotation.getType()));
    }

    private void registerConstraint(Class<? extends Annotation> type) {
        Constraint constraint = type.getAnnotation(Constraint.class);
        if (constraint != null) {
            this.hints.registerType(type, MemberCategory.INVOKE_DECLARED_METHODS);
            for (Class<?> validator : constraint.validatedBy()) {
                this.hints.registerType(validator, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            }
        }
    }
}
