package io.github.mplus.internal.provided;

import io.github.mplus.Bind;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestParam;

/** A parameter with {@link Provided}, and what it takes. */
public final class ProvidedParameter {

    private final MethodParameter parameter;

    private final Class<? extends ValueHook<?>> hook;

    private final ResolvableType given;

    private final ResolvableType wanted;

    private final boolean wraps;

    private final boolean takesNull;

    /** Reads a parameter that {@link #isProvided(MethodParameter) is provided}. */
    public ProvidedParameter(MethodParameter parameter) {
        this.parameter = parameter;
        this.hook = annotations(parameter).get(Provided.class).synthesize().value();
        this.given = ResolvableType.forClass(ValueHook.class, this.hook).getGeneric();
        ResolvableType declared = ResolvableType.forMethodParameter(parameter);
        this.wraps = declared.toClass() == Optional.class && this.given.toClass() != Optional.class;
        this.wanted = this.wraps ? declared.getGeneric() : declared;
        this.takesNull = parameter.isOptional() || hasNullableType(parameter);
    }

    /** Returns whether a parameter has {@link Provided}, which may be on an annotation of the application's. */
    public static boolean isProvided(MethodParameter parameter) {
        return parameter.hasParameterAnnotations() && annotations(parameter).isPresent(Provided.class);
    }

    public Class<? extends ValueHook<?>> hook() {
        return this.hook;
    }

    /** Fails for a declaration that cannot work. */
    public void check() {
        MergedAnnotations annotations = annotations(this.parameter);
        Assert.state(
                annotations.stream(Provided.class)
                                .map(it -> it.getClass("value"))
                                .distinct()
                                .count()
                        == 1,
                () -> name() + " has two @Provided hooks. Keep one");
        annotations.stream()
                .<Class<?>>map(MergedAnnotation::getType)
                .filter(type -> type == Bind.class || type.getPackageName().equals(RequestParam.class.getPackageName()))
                .findFirst()
                .ifPresent(type -> {
                    throw new IllegalStateException(name()
                            + " is @Provided, so it never comes from the request. Remove @" + type.getSimpleName());
                });
        Assert.state(
                fits(),
                () -> this.hook.getName() + " provides a " + this.given + ", which does not fit " + name() + ", a "
                        + ResolvableType.forMethodParameter(this.parameter) + ". Change one of the two types");
    }

    /** Returns the argument for the hook's value. */
    @Nullable
    Object argument(@Nullable Object value) {
        if (value == null) {
            Assert.state(
                    this.takesNull,
                    () -> this.hook.getName() + " gave null for " + name() + " of " + this.parameter.getExecutable()
                            + ". Refuse the request in the hook, or make the parameter an Optional or nullable");
            return this.parameter.getParameterType() == Optional.class ? Optional.empty() : null;
        }
        Assert.state(
                ClassUtils.isAssignableValue(this.wanted.toClass(), value),
                () -> this.hook.getName() + " gave a " + value.getClass().getName() + ", which does not fit " + name()
                        + " of " + this.parameter.getExecutable());
        return this.wraps ? Optional.of(value) : value;
    }

    /** A raw or generic hook does not tell its type, so only its values can be checked. */
    private boolean fits() {
        if (this.given.resolve() == null || this.wanted.resolve() == null) {
            return true;
        }
        return this.given.hasUnresolvableGenerics()
                ? ClassUtils.isAssignable(this.wanted.toClass(), this.given.toClass())
                : this.wanted.isAssignableFrom(this.given);
    }

    private String name() {
        return "parameter " + (this.parameter.getParameterIndex() + 1);
    }

    private static MergedAnnotations annotations(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations());
    }

    /** Spring knows JSpecify's annotation only from version 7 on. */
    private static boolean hasNullableType(MethodParameter parameter) {
        return Stream.of(parameter.getParameter().getAnnotatedType().getAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
    }
}
