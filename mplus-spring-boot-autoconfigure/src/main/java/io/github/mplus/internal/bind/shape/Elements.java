package io.github.mplus.internal.bind.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Gathers a list's elements from the keys of a form. Indexes only order them, so a large one costs nothing. */
final class Elements {

    private static final Comparator<String> NUMERIC =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private Elements() {}

    /**
     * Returns the input of each element. Those without an index stay where they were sent.
     *
     * @param spread turns a value without an index into elements
     * @return {@code null} if a key has something other than an index
     */
    static @Nullable List<Object> of(List<FieldValue> fields, BiConsumer<FieldValue, List<Object>> spread) {
        Map<String, Object> indexed = new TreeMap<>(NUMERIC);
        List<Object> elements = new ArrayList<>(fields.size());
        for (FieldValue field : fields) {
            if (field.isDirect()) {
                spread.accept(field.leaf(), elements);
                continue;
            }
            if (!isIndex(field.segment())) {
                return null;
            }
            int before = indexed.size();
            indexed.merge(StringUtils.trimLeadingCharacter(field.segment(), '0'), field.descend(), FieldValues::join);
            if (indexed.size() > before) {
                elements.add(Placeholder.INSTANCE);
            }
        }
        Iterator<Object> inOrder = indexed.values().iterator();
        elements.replaceAll(element -> element == Placeholder.INSTANCE ? inOrder.next() : element);
        return elements;
    }

    /** Returns the elements only if each index is its element's very place; other numbers may be ids. */
    static @Nullable List<Object> inSequence(List<FieldValue> fields) {
        Set<FieldValue> unindexed = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> elements = of(fields, (field, all) -> {
            unindexed.add(field);
            all.add(field);
        });
        if (elements == null) {
            return null;
        }
        Set<String> places = new HashSet<>();
        for (int i = 0; i < elements.size(); i++) {
            if (!(elements.get(i) instanceof FieldValue field && unindexed.contains(field))) {
                places.add(String.valueOf(i));
            }
        }
        return fields.stream().allMatch(field -> field.isDirect() || places.contains(field.segment()))
                ? elements
                : null;
    }

    private static boolean isIndex(String segment) {
        return !segment.isEmpty() && segment.length() <= 20 && segment.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private enum Placeholder {
        INSTANCE
    }
}
