package io.github.mplus.internal.bind.json;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;

/**
 * One property of an object.
 *
 * @param type {@code null} if the property is ignored or read-only
 * @param parameter the constructor or factory parameter that takes it, if any
 * @param required whether the mapper insists on it
 * @param views says whether a {@code @JsonView} has it
 * @param unwrapping for {@code @JsonUnwrapped}, what becomes of the names of its own properties
 */
public record JsonMember(
        String name,
        String javaName,
        List<String> aliases,
        @Nullable JsonType type,
        @Nullable MethodParameter parameter,
        boolean required,
        Predicate<Class<?>> views,
        @Nullable UnaryOperator<String> unwrapping) {

    /** Returns a property that no request can set. */
    public static JsonMember closed(String name, String javaName) {
        return new JsonMember(name, javaName, List.of(), null, null, false, view -> false, null);
    }

    /** Returns a property whose own properties are spelled among its owner's. */
    public static JsonMember unwrapped(String name, String javaName, JsonType type, UnaryOperator<String> names) {
        return new JsonMember(name, javaName, List.of(), type, null, false, view -> true, names);
    }

    /** Returns whether it is a parameter of a Kotlin class, where one with neither a default nor a "?" must be given. */
    public boolean isKotlinParameter() {
        return this.parameter != null
                && KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isKotlinType(this.parameter.getDeclaringClass());
    }

    /** Returns whether Kotlin cannot do without a value for it. */
    public boolean isNeededByKotlin() {
        MethodParameter declared = this.parameter;
        if (declared == null || !isKotlinParameter()) {
            return false;
        }
        // With a value class among its parameters, the constructor that Kotlin knows is a synthetic twin.
        Constructor<?> primary = BeanUtils.findPrimaryConstructor(declared.getDeclaringClass());
        boolean twin = primary != null
                && primary.isSynthetic()
                && primary.getParameterCount() > declared.getParameterIndex()
                && declared.getExecutable() instanceof Constructor<?> own
                && own.getParameterCount() == primary.getParameterCount() - 1;
        return !(twin ? new MethodParameter(Objects.requireNonNull(primary), declared.getParameterIndex()) : declared)
                .isOptional();
    }
}
