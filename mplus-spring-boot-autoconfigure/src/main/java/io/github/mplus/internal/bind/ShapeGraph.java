package io.github.mplus.internal.bind;

import io.github.mplus.internal.bind.shape.FieldPath;
import io.github.mplus.internal.bind.shape.Shape;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks over shapes, and over the lists and maps that they describe. */
public final class ShapeGraph {

    private ShapeGraph() {}

    /** Returns every class of object that a model can hold. */
    public static Set<Class<?>> classes(Shape root) {
        Set<Class<?>> classes = new LinkedHashSet<>();
        reachable(root).forEach(shape -> classes.addAll(shape.classes()));
        return classes;
    }

    static Set<Shape> reachable(Shape root) {
        Set<Shape> found = new LinkedHashSet<>();
        collect(root, found);
        return found;
    }

    private static void collect(@Nullable Shape shape, Set<Shape> found) {
        if (shape != null && found.add(shape)) {
            collect(shape.element(), found);
            shape.properties().forEach(property -> collect(property.shape(), found));
        }
    }

    /** Visits each element with the path at its place. Returns whether the value is a list, array or map. */
    static boolean forEachElement(Object value, FieldPath path, Consumer<@Nullable Object> visitor) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> {
                path.enterKey(String.valueOf(key));
                visitor.accept(element);
                path.leave();
            });
            return true;
        }
        if (!((value instanceof Object[] array ? Arrays.asList(array) : value) instanceof Collection<?> elements)) {
            return false;
        }
        int index = 0;
        for (Object element : elements) {
            path.enterIndex(index++);
            visitor.accept(element);
            path.leave();
        }
        return true;
    }
}
