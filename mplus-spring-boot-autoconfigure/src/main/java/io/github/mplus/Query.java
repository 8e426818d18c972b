package io.github.mplus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * Builds a query string; it needs no running application. Mutable, and not safe for concurrent use.
 *
 * <p>{@code set} replaces a key's values and {@code add} appends to them. Decimals are plain and dates are ISO. A {@code null} or an empty {@link Optional} is left out, a collection or array repeats its key, and a {@link Supplier} is called only if its condition holds.
 * The pair forms throw an {@link IllegalArgumentException} for an odd number of arguments or a key that is not a
 * {@code String}. So does a value that has no text of its own, such as a stream.
 */
public final class Query {

    private final Map<String, List<String>> parameters = new TreeMap<>();

    private Query() {}

    /** Returns an empty query. */
    public static Query create() {
        return new Query();
    }

    /**
     * Reads a query string, without its {@code ?}, as the WHATWG form parser does. It never fails: a stray {@code %}
     * stays, and bytes that are not UTF-8 become U+FFFD.
     */
    public static Query parse(String text) {
        Query query = new Query();
        for (String pair : StringUtils.tokenizeToStringArray(text, "&", false, true)) {
            int equals = pair.indexOf('=');
            String key = equals < 0 ? pair : pair.substring(0, equals);
            query.add(UriText.unescape(key), equals < 0 ? "" : UriText.unescape(pair.substring(equals + 1)));
        }
        return query;
    }

    /** Sets a value; {@code null} removes the key. */
    public Query set(String key, @Nullable Object value) {
        List<String> values = texts(value);
        if (values.isEmpty()) {
            return remove(key);
        }
        this.parameters.put(key, values);
        return this;
    }

    /** Sets a supplied value. */
    public Query set(String key, @Nullable Supplier<?> value) {
        return set(key, (Object) value);
    }

    /** Sets a value if the condition holds. */
    public Query setIf(boolean condition, String key, @Nullable Object value) {
        return condition ? set(key, value) : this;
    }

    /** Sets a supplied value if the condition holds. */
    public Query setIf(boolean condition, String key, @Nullable Supplier<?> value) {
        return condition ? set(key, value) : this;
    }

    /** Sets alternating keys and values. */
    public Query setPairs(@Nullable Object... pairs) {
        Pairs.forEach(pairs, this::set);
        return this;
    }

    /** Sets alternating keys and values from a supplied array or collection. */
    public Query setPairs(Supplier<?> pairs) {
        return setPairs(new Object[] {pairs});
    }

    /** Sets alternating keys and values if the condition holds. */
    public Query setPairsIf(boolean condition, @Nullable Object... pairs) {
        return condition ? setPairs(pairs) : this;
    }

    /** Sets alternating keys and values from a supplied array or collection if the condition holds. */
    public Query setPairsIf(boolean condition, Supplier<?> pairs) {
        return condition ? setPairs(pairs) : this;
    }

    /** Sets all entries of a map. */
    public Query setAll(Map<String, ?> values) {
        values.forEach(this::set);
        return this;
    }

    /** Sets all entries of a map if the condition holds. */
    public Query setAllIf(boolean condition, Map<String, ?> values) {
        return condition ? setAll(values) : this;
    }

    /** Sets all entries of a supplied map if the condition holds. */
    public Query setAllIf(boolean condition, Supplier<? extends Map<String, ?>> values) {
        return condition ? setAll(values.get()) : this;
    }

    /** Adds a value. */
    public Query add(String key, @Nullable Object value) {
        List<String> values = texts(value);
        if (!values.isEmpty()) {
            this.parameters.merge(key, values, (existing, more) -> {
                existing.addAll(more);
                return existing;
            });
        }
        return this;
    }

    /** Adds a supplied value. */
    public Query add(String key, @Nullable Supplier<?> value) {
        return add(key, (Object) value);
    }

    /** Adds a value if the condition holds. */
    public Query addIf(boolean condition, String key, @Nullable Object value) {
        return condition ? add(key, value) : this;
    }

    /** Adds a supplied value if the condition holds. */
    public Query addIf(boolean condition, String key, @Nullable Supplier<?> value) {
        return condition ? add(key, value) : this;
    }

    /** Adds alternating keys and values. */
    public Query addPairs(@Nullable Object... pairs) {
        Pairs.forEach(pairs, this::add);
        return this;
    }

    /** Adds alternating keys and values from a supplied array or collection. */
    public Query addPairs(Supplier<?> pairs) {
        return addPairs(new Object[] {pairs});
    }

    /** Adds alternating keys and values if the condition holds. */
    public Query addPairsIf(boolean condition, @Nullable Object... pairs) {
        return condition ? addPairs(pairs) : this;
    }

    /** Adds alternating keys and values from a supplied array or collection if the condition holds. */
    public Query addPairsIf(boolean condition, Supplier<?> pairs) {
        return condition ? addPairs(pairs) : this;
    }

    /** Adds all entries of a map. */
    public Query addAll(Map<String, ?> values) {
        values.forEach(this::add);
        return this;
    }

    /** Adds all entries of a map if the condition holds. */
    public Query addAllIf(boolean condition, Map<String, ?> values) {
        return condition ? addAll(values) : this;
    }

    /** Adds all entries of a supplied map if the condition holds. */
    public Query addAllIf(boolean condition, Supplier<? extends Map<String, ?>> values) {
        return condition ? addAll(values.get()) : this;
    }

    /** Removes a key with all its values. */
    public Query remove(String key) {
        this.parameters.remove(key);
        return this;
    }

    /** Removes a key with all its values if the condition holds. */
    public Query removeIf(boolean condition, String key) {
        return condition ? remove(key) : this;
    }

    /** Returns a key's first value, if any. */
    public @Nullable String get(String key) {
        List<String> values = this.parameters.get(key);
        return values != null ? values.get(0) : null;
    }

    /** Returns a snapshot of a key's values, in order. */
    public List<String> values(String key) {
        return List.copyOf(this.parameters.getOrDefault(key, List.of()));
    }

    /** Returns a snapshot of the keys, sorted. */
    public List<String> keys() {
        return List.copyOf(this.parameters.keySet());
    }

    /**
     * Returns a snapshot of each key's values, sorted by key. {@link #setAll} takes it, which merges two queries.
     *
     * @since 1.2.0
     */
    public Map<String, List<String>> toMap() {
        Map<String, List<String>> snapshot = new LinkedHashMap<>();
        this.parameters.forEach((key, values) -> snapshot.put(key, List.copyOf(values)));
        return Collections.unmodifiableMap(snapshot);
    }

    /** Returns the number of keys. */
    public int size() {
        return this.parameters.size();
    }

    /** Returns the query string, sorted by key, with all but {@code A-Za-z0-9-._~} escaped as UTF-8. */
    public String encode() {
        return encodeTo(new StringBuilder(64)).toString();
    }

    /** Appends this query to a URI: after any query that it has, before any fragment, and changing neither. */
    public String appendToUri(String uri) {
        if (this.parameters.isEmpty()) {
            return uri;
        }
        int fragment = uri.indexOf('#');
        int end = fragment < 0 ? uri.length() : fragment;
        int query = uri.indexOf('?');
        StringBuilder out = new StringBuilder(uri.length() + 96).append(uri, 0, end);
        if (query < 0 || query > end) {
            out.append('?');
        } else if (query < end - 1 && uri.charAt(end - 1) != '&') {
            out.append('&');
        }
        return encodeTo(out).append(uri, end, uri.length()).toString();
    }

    /**
     * Fills a template such as <code>/users/{id}</code> with escaped values, in order, and appends this query.
     *
     * @throws IllegalArgumentException unless there is exactly one value for each variable
     */
    public String appendToUriTemplate(String template, Object... values) {
        return appendToUri(UriText.expand(template, values));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query query && this.parameters.equals(query.parameters);
    }

    @Override
    public int hashCode() {
        return this.parameters.hashCode();
    }

    /** Returns {@link #encode()}. */
    @Override
    public String toString() {
        return encode();
    }

    private StringBuilder encodeTo(StringBuilder out) {
        int start = out.length();
        for (Map.Entry<String, List<String>> parameter : this.parameters.entrySet()) {
            for (String value : parameter.getValue()) {
                if (out.length() > start) {
                    out.append('&');
                }
                UriText.escape(parameter.getKey(), out);
                UriText.escape(value, out.append('='));
            }
        }
        return out;
    }

    private static List<String> texts(@Nullable Object value) {
        List<String> texts = new ArrayList<>(1);
        collect(value, texts);
        return texts;
    }

    private static void collect(@Nullable Object value, List<String> texts) {
        if (value instanceof String text) {
            texts.add(text);

        } else if (value instanceof Supplier<?> lazy && !(value instanceof Iterable)) {
            collect(lazy.get(), texts);
        } else if (value instanceof Optional<?> optional) {
            collect(optional.orElse(null), texts);
        } else if (value instanceof Collection<?> collection) {
            collection.forEach(element -> collect(element, texts));
        } else if (ObjectUtils.isArray(value)) {
            collect(Arrays.asList(ObjectUtils.toObjectArray(value)), texts);
        } else {
            String text = ValueText.of(value);
            if (text != null) {
                texts.add(text);
            }
        }
    }
}
