package io.github.mplus.internal.bind.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A JSON object's members in order. Unlike a map it keeps a name that comes twice, so that it can be refused. */
public final class JsonObject {

    private static final Object[] NONE = {};

    private Object[] namesAndValues;

    private int size;

    public JsonObject() {
        this.namesAndValues = NONE;
    }

    public JsonObject(int capacity) {
        this.namesAndValues = capacity == 0 ? NONE : new Object[2 * capacity];
    }

    public void add(String name, Object value) {
        int at = 2 * this.size++;
        if (at == this.namesAndValues.length) {
            this.namesAndValues = Arrays.copyOf(this.namesAndValues, Math.max(8, 2 * at));
        }
        this.namesAndValues[at] = name;
        this.namesAndValues[at + 1] = value;
    }

    public int size() {
        return this.size;
    }

    public String name(int index) {
        return (String) this.namesAndValues[2 * index];
    }

    public Object value(int index) {
        return this.namesAndValues[2 * index + 1];
    }

    /** Returns one value for each name, in the order of first appearance. A name that is mapped to none is left out. */
    public Map<String, Object> grouped(UnaryOperator<@Nullable String> names, BinaryOperator<Object> merge) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < this.size; i++) {
            String name = names.apply(name(i));
            if (name != null) {
                entries.merge(name, value(i), merge);
            }
        }
        return entries;
    }
}
