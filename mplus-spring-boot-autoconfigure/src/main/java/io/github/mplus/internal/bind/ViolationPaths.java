package io.github.mplus.internal.bind;

import io.github.mplus.Violation;
import io.github.mplus.internal.bind.shape.FieldPath;
import io.github.mplus.internal.bind.shape.Property;
import io.github.mplus.internal.bind.shape.Shape;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Rewrites Bean Validation's property paths in the names that the client used. */
public final class ViolationPaths {

    /** By field, with indexes as numbers, and then by rule: a validator's own order changes from run to run. */
    public static final Comparator<Violation> ORDER = Comparator.comparing(Violation::field, ViolationPaths::compare)
            .thenComparing(Violation::rule)
            .thenComparing(Violation::message);

    private ViolationPaths() {}

    /** Appends a path within a value of the given shape. Without a shape, Java's names stay. */
    public static void append(Path path, @Nullable Shape root, FieldPath out) {
        append(path, root, null, out);
    }

    /** The validated object, if known, tells apart subtypes that have a Java name in common. */
    static void append(Path path, @Nullable Shape root, @Nullable Object validated, FieldPath out) {
        Shape shape = root;
        Object value = validated;
        for (Path.Node node : path) {
            if (node.isInIterable()) {
                Integer index = node.getIndex();
                if (index != null) {
                    out.enterIndex(index);
                } else {
                    out.enterKey(Objects.toString(node.getKey(), ""));
                }
                shape = shape != null ? shape.element() : null;
                value = element(value, node);
            }
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                Property property = shape != null ? find(shape, node.getName(), value) : null;
                out.enterName(property != null ? property.name() : node.getName());
                shape = property != null ? property.shape() : null;
                value = field(value, node.getName());
            }
        }
    }

    /** Returns the name by which errors refer to a constraint. */
    public static String rule(ConstraintDescriptor<?> constraint) {
        return constraint.getAnnotation().annotationType().getSimpleName();
    }

    /** A constraint is named after its field, which for {@code isNew} or {@code uName} is not the accessors' name. */
    private static @Nullable Property find(Shape shape, String javaName, @Nullable Object owner) {
        Property similar = null;
        boolean ownerKnown = shape.classes().stream().anyMatch(type -> type.isInstance(owner));
        for (Property property : shape.properties()) {
            if (ownerKnown
                    && !property.owner().isInstance(owner)
                    && shape.classes().contains(property.owner())) {
                continue;
            }
            if (property.javaName().equals(javaName) && property.shape() != null) {
                return property;
            }
            boolean alike = property.javaName().equalsIgnoreCase(javaName)
                    || javaName.equalsIgnoreCase("is" + property.javaName());
            if (alike && (similar == null || similar.shape() == null)) {
                similar = property;
            }
        }
        return similar;
    }

    private static @Nullable Object element(@Nullable Object container, Path.Node node) {
        Integer index = node.getIndex();
        if ((container instanceof Object[] array ? Arrays.asList(array) : container) instanceof List<?> list) {
            return index != null && index >= 0 && index < list.size() ? list.get(index) : null;
        }
        return container instanceof Map<?, ?> map && node.getKey() != null ? map.get(node.getKey()) : null;
    }

    private static @Nullable Object field(@Nullable Object owner, String name) {
        Field field = owner != null ? ReflectionUtils.findField(owner.getClass(), name) : null;
        return field != null && field.trySetAccessible()
                ? ObjectUtils.unwrapOptional(ReflectionUtils.getField(field, owner))
                : null;
    }

    /** Of two indexes at the same place, the shorter is the smaller. */
    private static int compare(String first, String second) {
        int shared = Math.min(first.length(), second.length());
        for (int at = 0; at < shared && first.charAt(at) == second.charAt(at); at++) {
            int byLength =
                    first.charAt(at) == '[' ? Integer.compare(first.indexOf(']', at), second.indexOf(']', at)) : 0;
            if (byLength != 0) {
                return byLength;
            }
        }
        return first.compareTo(second);
    }
}
