package io.github.mplus;

import java.beans.Transient;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An ordered map for replies that allows {@code null} values, with fluent setters. A {@link Supplier} given to one of
 * them is called at once if its value is needed, and otherwise never. Not safe for concurrent use.
 *
 * <p>The pair forms throw an {@link IllegalArgumentException} for an odd number of arguments or a key that is not a
 * {@code String}.
 */
public final class Data extends LinkedHashMap<String, @Nullable Object> {

    private Data() {}

    /** Creates a map from alternating keys and values. */
    public static Data of(@Nullable Object... pairs) {
        return new Data().setPairs(pairs);
    }

    /** Sets a value. */
    public Data set(String key, @Nullable Object value) {
        put(key, Pairs.resolve(value));
        return this;
    }

    /** Sets a supplied value. */
    public Data set(String key, @Nullable Supplier<?> value) {
        return set(key, (Object) value);
    }

    /** Sets a value if the condition holds. */
    public Data setIf(boolean condition, String key, @Nullable Object value) {
        return condition ? set(key, value) : this;
    }

    /** Sets a supplied value if the condition holds. */
    public Data setIf(boolean condition, String key, @Nullable Supplier<?> value) {
        return condition ? set(key, value) : this;
    }

    /** Sets a value unless the key is present, even with {@code null}. */
    public Data setIfAbsent(String key, @Nullable Object value) {
        return setIf(!containsKey(key), key, value);
    }

    /** Sets a supplied value unless the key is present, even with {@code null}. */
    public Data setIfAbsent(String key, @Nullable Supplier<?> value) {
        return setIf(!containsKey(key), key, value);
    }

    /** Sets alternating keys and values. */
    public Data setPairs(@Nullable Object... pairs) {
        Pairs.forEach(pairs, this::set);
        return this;
    }

    /** Sets alternating keys and values from a supplied array or collection. */
    @Transient // springdoc would see two setters of one property, and drop every schema that holds this class.
    public Data setPairs(Supplier<?> pairs) {
        return setPairs(new Object[] {pairs});
    }

    /** Sets alternating keys and values if the condition holds. */
    public Data setPairsIf(boolean condition, @Nullable Object... pairs) {
        return condition ? setPairs(pairs) : this;
    }

    /** Sets alternating keys and values from a supplied array or collection if the condition holds. */
    public Data setPairsIf(boolean condition, Supplier<?> pairs) {
        return condition ? setPairs(pairs) : this;
    }

    /** Sets all entries of a map. */
    public Data setAll(Map<String, ?> values) {
        values.forEach(this::set);
        return this;
    }

    /** Sets all entries of a map if the condition holds. */
    public Data setAllIf(boolean condition, Map<String, ?> values) {
        return condition ? setAll(values) : this;
    }
}
