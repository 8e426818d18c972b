package io.github.mplus.internal.json;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/**
 * One property of an object.
 *
 * @param type {@code null} if the property is ignored or read-only
 * @param parameter the constructor or factory parameter that takes it, if any
 * @param required whether the mapper insists on it
 * @param unwrapping for {@code @JsonUnwrapped}, what becomes of the names of its own properties
 */
public record JsonMember(
        String name,
        String javaName,
        List<String> aliases,
        @Nullable JsonType type,
        @Nullable MethodParameter parameter,
        boolean required,
        @Nullable UnaryOperator<String> unwrapping) {

    /** Returns a property that no request can set. */
    public static JsonMember closed(String name, String javaName) {
        return new JsonMember(name, javaName, List.of(), null, null, false, null);
    }
}
