package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.body.memory.ModelCost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Everything that was sent for one place in a model, the source with precedence first. */
public final class FieldValues {

    private final List<FieldValue> values = new ArrayList<>(4);

    private boolean hasJson;

    private boolean repeatsJsonKey;

    private boolean ranked;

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
        FieldValue rest = new FieldValue(key, "", Bind.Source.BODY, FieldValue.Origin.FORM);
        for (int level = 0; level < levels && !rest.isLeaf(); level++) {
            rest = rest.descend();
        }
        return !rest.isLeaf();
    }

    /** Returns the JSON that an input comes down to, if the source with precedence has sent JSON for it. */
    static @Nullable Object json(Object input) {
        Object first = input instanceof FieldValues several ? several.values.get(0) : input;
        if (first instanceof FieldValue field) {
            return field.origin() == FieldValue.Origin.JSON ? field.value() : null;
        }
        return first;
    }

    /** Returns an input without the defaults and markers that yield to its other values; {@code null} for a marker. */
    static @Nullable Object settle(Object input) {
        if (!(input instanceof FieldValues several)) {
            return input instanceof FieldValue field && field.standing() == FieldValue.Rank.MARKER ? null : input;
        }
        if (!several.ranked) {
            return input;
        }
        FieldValue.Rank best = several.values.stream()
                .map(FieldValue::standing)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        FieldValues settled = new FieldValues();
        several.values.stream().filter(value -> value.standing() == best).forEach(settled::add);
        return best != FieldValue.Rank.MARKER ? settled : null;
    }

    /** Adds a JSON body, behind the path's variables. */
    public void addJson(Object tree) {
        int place = (int) this.values.stream()
                .filter(value -> value.source() == Bind.Source.PATH)
                .count();
        add(tree);
        this.values.add(place, this.values.remove(size() - 1));
    }

    /** Adds a text or a file under a key such as {@code lines[0].sku}. */
    public void add(Bind.Source source, String key, Object value, boolean jsonPart) {
        add(new FieldValue(key, value, source, jsonPart ? FieldValue.Origin.JSON_PART : FieldValue.Origin.FORM));
    }

    private void add(Object input) {
        FieldValue value = input instanceof FieldValue given ? given : FieldValue.json(input, Bind.Source.BODY);
        if (value.origin() == FieldValue.Origin.JSON && value.source() == Bind.Source.BODY) {
            this.repeatsJsonKey |= this.hasJson;
            this.hasJson = true;
        }
        this.ranked |= value.rank() != FieldValue.Rank.SENT;
        this.values.add(value);
    }

    public int size() {
        return this.values.size();
    }

    /** Returns the cost of all texts, and of the files with JSON that are not too large to be parsed. */
    public ModelCost cost(int maxFileSize) {
        return this.values.stream().map(value -> value.cost(maxFileSize)).reduce(ModelCost.ofText(0), ModelCost::plus);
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

    /** Returns the spelling of the one single value that was sent, however often, or else {@code null}. */
    @Nullable
    String onlyText() {
        List<FieldValue> fields = winners();
        Object first = fields.get(0).value();
        boolean single = first instanceof String
                || first instanceof Number
                || first instanceof JsonNumber
                || first instanceof Boolean;
        if (!single
                || !fields.stream()
                        .allMatch(field -> field.isDirect() && field.value().equals(first))) {
            return null;
        }
        String text = first.toString();
        boolean quoted = fields.get(0).origin() == FieldValue.Origin.JSON_PART
                && text.length() > 1
                && text.startsWith("\"")
                && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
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
