package io.github.mplus.internal.bind.shape;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds an object's properties by name or alias, exactly or else in any letter case. */
final class Names {

    /** The name is that of an ignored or read-only property. */
    static final int CLOSED = -1;

    static final int UNKNOWN = -2;

    private final Map<String, Integer> exact = new HashMap<>();

    private final Map<String, Integer> anyCase = new HashMap<>();

    /** Adds a name, unless it is taken. Among names that differ in case alone, other spellings match none. */
    void add(String name, int settable) {
        if (this.exact.putIfAbsent(name, settable) == null) {
            this.anyCase.merge(
                    name.toLowerCase(Locale.ROOT),
                    settable,
                    (first, second) -> first.equals(second) || second == CLOSED ? first : UNKNOWN);
        }
    }

    /** Returns the index of a settable property, {@link #CLOSED} or {@link #UNKNOWN}. */
    int find(String name) {
        Integer settable = this.exact.get(name);
        return settable != null ? settable : this.anyCase.getOrDefault(name.toLowerCase(Locale.ROOT), UNKNOWN);
    }

    boolean isExact(String name) {
        return this.exact.containsKey(name);
    }
}
