package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.compat.PrivateMembers;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Follows a path in Java's names through a model, and writes it in the names that the client used. */
public final class ModelPath {

    private static final Pattern STEP = Pattern.compile("\\[([^]]*)]|([^.\\[]+)");

    private static final Set<String> FIELD_PREFIXES = Set.of("", "is", "m", "_");

    private final FieldPath path = new FieldPath();

    private final Function<Class<?>, @Nullable Shape> shapes;

    private @Nullable Shape shape;

    private @Nullable Object value;

    /**
     * Starts at a model.
     *
     * @param model tells apart subtypes that have a Java name in common
     * @param shapes describes an object that the model's shape does not know; where it cannot, Java's names stay
     */
    public ModelPath(@Nullable Shape shape, @Nullable Object model, Function<Class<?>, @Nullable Shape> shapes) {
        this.shape = shape;
        this.value = ObjectUtils.unwrapOptional(model);
        this.shapes = shapes;
    }

    /** Goes on to a property. */
    public ModelPath property(String javaName) {
        Property property = this.shape != null ? find(this.shape, javaName) : null;
        Shape actual = property == null && this.value != null ? this.shapes.apply(this.value.getClass()) : null;
        if (actual != null) {
            property = find(actual, javaName);
        }
        this.path.enterName(property != null ? property.name() : javaName);
        this.shape = property != null ? property.shape() : null;
        Field field = this.value != null ? ReflectionUtils.findField(this.value.getClass(), javaName) : null;
        this.value = field != null && this.value != null
                ? ObjectUtils.unwrapOptional(PrivateMembers.read(field, this.value, null))
                : null;
        return this;
    }

    /** Goes on to an element of a list or array. */
    public ModelPath index(int index) {
        this.path.enterIndex(index);
        Object elements = this.value instanceof Object[] array ? Arrays.asList(array) : this.value;
        return enter(elements instanceof List<?> list && index >= 0 && index < list.size() ? list.get(index) : null);
    }

    /** Goes on to a map's value or, without a key, to any element of a set. */
    public ModelPath key(@Nullable Object key) {
        this.path.enterKey(Objects.toString(key, ""));
        return enter(
                this.value instanceof Map<?, ?> map && key != null && !(map instanceof SortedMap)
                        ? map.get(key)
                        : null);
    }

    /** Goes on by a path as Spring writes it, such as {@code lines[0].unitPrice}. */
    public ModelPath follow(String javaPath) {
        STEP.matcher(javaPath).results().forEach(step -> {
            if (step.group(2) != null) {
                property(step.group(2));
            } else if (step.group(1).matches("\\d{1,9}")) {
                index(Integer.parseInt(step.group(1)));
            } else {
                key(step.group(1));
            }
        });
        return this;
    }

    /** Goes on by a path that is already in the client's names. */
    public ModelPath append(String written) {
        this.path.enterPath(written);
        this.shape = null;
        return enter(null);
    }

    @Override
    public String toString() {
        return this.path.toString();
    }

    private ModelPath enter(@Nullable Object element) {
        this.shape = this.shape != null ? this.shape.element() : null;
        this.value = ObjectUtils.unwrapOptional(element);
        return this;
    }

    /** A field's name is not always its accessors', as with {@code isNew}, {@code uName} or {@code mValue}. */
    private @Nullable Property find(Shape owner, String javaName) {
        Property similar = null;
        boolean classKnown = owner.classes().stream().anyMatch(type -> type.isInstance(this.value));
        for (Property property : owner.properties()) {
            if (classKnown
                    && !property.owner().isInstance(this.value)
                    && owner.classes().contains(property.owner())) {
                continue;
            }
            if (property.javaName().equals(javaName) && property.shape() != null) {
                return property;
            }
            boolean alike = isAlike(javaName, property.javaName());
            if (alike && (similar == null || similar.shape() == null)) {
                similar = property;
            }
        }
        return similar;
    }

    private static boolean isAlike(String field, String property) {
        int prefix = field.length() - property.length();
        return prefix >= 0
                && field.regionMatches(true, prefix, property, 0, property.length())
                && FIELD_PREFIXES.contains(field.substring(0, prefix).toLowerCase(Locale.ROOT));
    }
}
