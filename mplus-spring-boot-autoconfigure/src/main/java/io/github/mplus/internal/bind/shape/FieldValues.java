package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Everything that was sent for one place in a model, the source with precedence first. */
public final class FieldValues {

    private final List<FieldValue> values = new ArrayList<>(4);

    private boolean hasJson;

    private boolean repeatsJsonKey;

    /** Views any input in this form. */
    static FieldValues of(Object input) {
        if (input instanceof FieldValues several) {
            return several;
        }
        FieldValues values = new FieldValues();
        values.add(input);
        return values;
    }

    /** Adds an input to what a place has received so far. */
    static Object join(@Nullable Object existing, Object input) {
        if (existing == null) {
            return input;
        }
        FieldValues values = of(existing);
        values.add(input);
        return values;
    }

    /** Returns whether a key such as {@code lines[0].sku} has more names and indexes than so many. */
    public static boolean isDeeperThan(String key, int levels) {
        FieldValue rest = new FieldValue(key, 0, "", Bind.Source.BODY, FieldValue.Origin.FORM);
        for (int level = 0; level < levels && !rest.isLeaf(); level++) {
            rest = rest.descend();
        }
        return !rest.isLeaf();
    }

    /** Adds a JSON body. */
    public void addJson(Object tree) {
        add(tree);
    }

    /** Adds a text or a file under a key such as {@code lines[0].sku}. */
    public void add(Bind.Source source, String key, Object value, boolean jsonPart) {
        add(new FieldValue(key, 0, value, source, jsonPart ? FieldValue.Origin.JSON_PART : FieldValue.Origin.FORM));
    }

    private void add(Object input) {
        FieldValue value = input instanceof FieldValue given ? given : FieldValue.json(input, Bind.Source.BODY);
        if (value.origin() == FieldValue.Origin.JSON && value.source() == Bind.Source.BODY) {
            this.repeatsJsonKey |= this.hasJson;
            this.hasJson = true;
        }
        this.values.add(value);
    }

    public int size() {
        return this.values.size();
    }

    boolean repeatsJsonKey() {
        return this.repeatsJsonKey;
    }

    /** Returns the values of the first source that has any. */
    List<FieldValue> winners() {
        int end = this.values.size();
        while (end > 0
                && this.values.get(end - 1).source() != this.values.get(0).source()) {
            end--;
        }
        return end == this.values.size() ? this.values : this.values.subList(0, end);
    }

    boolean isBlank() {
        for (FieldValue value : winners()) {
            if (!value.isBlank()) {
                return false;
            }
        }
        return !this.values.isEmpty();
    }

    /**
     * Splits the values by the next name in their keys. All sources take part, since precedence is per field.
     *
     * @param isName says whether the whole rest of a key, dots and all, is one name
     * @return the names with a {@link FieldValue} each, or {@code null} if what was sent is not an object
     */
    @Nullable
    JsonObject members(Conversion conversion, Predicate<String> isName) {
        JsonObject members = new JsonObject(this.values.size());
        for (FieldValue value : this.values) {
            if (!value.isLeaf()) {
                String rest = value.rest();
                boolean whole = isName.test(rest);
                members.add(whole ? rest : value.segment(), whole ? value.leaf() : value.descend());
            } else if (conversion.asJson(value) instanceof JsonObject object) {
                for (int i = 0; i < object.size(); i++) {
                    members.add(object.name(i), FieldValue.json(object.value(i), value.source()));
                }
            } else if (!value.isBlank() && value.source() == this.values.get(0).source()) {
                return null;
            }
        }
        return members;
    }
}
