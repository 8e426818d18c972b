package io.github.mplus.internal.body;

import java.util.List;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * One decoded name and value of a form or query.
 *
 * @param json whether it is a part whose own {@code Content-Type} says that it is JSON
 */
public record Pair(String name, String value, boolean json) {

    public Pair(String name, String value) {
        this(name, value, false);
    }

    /** Groups pairs by name, in order. */
    public static MultiValueMap<String, String> group(List<Pair> pairs) {
        MultiValueMap<String, String> grouped = new LinkedMultiValueMap<>();
        pairs.forEach(pair -> grouped.add(pair.name(), pair.value()));
        return grouped;
    }
}
