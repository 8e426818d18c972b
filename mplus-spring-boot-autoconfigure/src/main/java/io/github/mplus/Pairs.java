package io.github.mplus;

import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the alternating keys and values that {@link Query} and {@link Data} take. */
final class Pairs {

    private Pairs() {}

    /** Checks all pairs before it hands on the first, so that a mistake changes nothing. */
    static void forEach(@Nullable Object[] pairs, BiConsumer<String, @Nullable Object> action) {
        Object[] all = pairs.length == 1 && pairs[0] instanceof Supplier<?> lazy ? spread(lazy.get()) : pairs;
        if (all.length % 2 != 0) {
            throw new IllegalArgumentException("Keys and values must come in pairs, but " + all.length + " were given");
        }
        for (int i = 0; i < all.length; i += 2) {
            if (!(all[i] instanceof String)) {
                throw new IllegalArgumentException("Argument " + (i + 1) + " is a key, and must be a String");
            }
        }
        for (int i = 0; i < all.length; i += 2) {
            action.accept((String) all[i], all[i + 1]);
        }
    }

    static @Nullable Object resolve(@Nullable Object value) {
        return value instanceof Supplier<?> lazy ? lazy.get() : value;
    }

    private static Object[] spread(@Nullable Object supplied) {
        if (supplied instanceof Object[] array) {
            return array;
        }
        if (supplied instanceof Collection<?> collection) {
            return collection.toArray();
        }
        throw new IllegalArgumentException("A supplier of pairs must give an array or a collection");
    }
}
