package io.github.mplus.internal.bind.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
     * Returns the input of each element: first those with an index, then those without, as they were sent.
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
            } else if (isIndex(field.segment())) {
                indexed.merge(
                        StringUtils.trimLeadingCharacter(field.segment(), '0'), field.descend(), FieldValues::join);
            } else {
                return null;
            }
        }
        elements.addAll(0, indexed.values());
        return elements;
    }

    private static boolean isIndex(String segment) {
        return !segment.isEmpty() && segment.length() <= 20 && segment.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
