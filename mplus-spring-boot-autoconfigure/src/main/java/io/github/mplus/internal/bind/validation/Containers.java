package io.github.mplus.internal.bind.validation;

import io.github.mplus.internal.bind.shape.ModelPath;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks over the lists, arrays and maps of a model. */
final class Containers {

    private Containers() {}

    /** Visits each element, along with the step that leads to it. Any other value has none. */
    static void forEach(@Nullable Object value, BiConsumer<Consumer<ModelPath>, @Nullable Object> visitor) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> visitor.accept(path -> path.key(key), element));
        } else if ((value instanceof Object[] array ? Arrays.asList(array) : value) instanceof Collection<?> elements) {
            int next = 0;
            for (Object element : elements) {
                int index = next++;
                visitor.accept(path -> path.index(index), element);
            }
        }
    }
}
