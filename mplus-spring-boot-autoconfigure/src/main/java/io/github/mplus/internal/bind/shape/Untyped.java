package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.NumberScalar;
import io.github.mplus.internal.json.JsonNumber;
import io.github.mplus.internal.json.JsonObject;
import io.github.mplus.internal.message.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Input for which the model gives no type: JSON stays as it is, and a form's keys nest its texts. */
final class Untyped {

    private Untyped() {}

    /** Returns a tree, or {@code null} after a fault or for a file, which JSON cannot hold. */
    static @Nullable Object convert(Object input, Conversion conversion) {
        if (!(input instanceof FieldValue) && !(input instanceof FieldValues)) {
            check(input, conversion);
            return input;
        }
        FieldValues values = FieldValues.of(input);
        List<FieldValue> fields = values.winners();
        if (values.repeatsJsonKey()) {
            return conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
        }
        FieldValue first = fields.get(0);
        if (fields.size() == 1 && first.isLeaf()) {
            Object value = first.origin() == FieldValue.Origin.JSON_PART ? conversion.asJson(first) : first.value();
            return value == null || value instanceof MultipartFile ? null : convert(value, conversion);
        }
        List<Object> elements = Elements.of(fields, (field, all) -> all.add(field));
        return elements != null ? list(elements, conversion) : object(values, conversion);
    }

    private static @Nullable List<Object> list(List<Object> elements, Conversion conversion) {
        List<Object> list = new ArrayList<>(elements.size());
        for (Object element : elements) {
            conversion.path().enterIndex(list.size());
            Object value = convert(element, conversion);
            conversion.path().leave();
            if (value != null) {
                list.add(value);
            }
        }
        return list.isEmpty() ? null : list;
    }

    private static @Nullable Object object(FieldValues values, Conversion conversion) {
        JsonObject members = values.members(conversion, key -> false);
        return members != null
                ? object(members, conversion)
                : conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
    }

    private static JsonObject object(JsonObject members, Conversion conversion) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            entries.merge(members.name(i), members.value(i), FieldValues::join);
        }
        JsonObject object = new JsonObject(entries.size());
        entries.forEach((name, sent) -> {
            conversion.path().enterName(name);
            Object value = convert(sent, conversion);
            conversion.path().leave();
            if (value != null) {
                object.add(name, value);
            }
        });
        return object;
    }

    private static void check(Object tree, Conversion conversion) {
        if (tree instanceof JsonObject object) {
            Set<String> seen = object.size() > 1 && conversion.options().rejectsRepeatedKeys() ? new HashSet<>() : null;
            for (int i = 0; i < object.size(); i++) {
                conversion.path().enterName(object.name(i));
                if (seen != null && !seen.add(object.name(i))) {
                    conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
                }
                check(object.value(i), conversion);
                conversion.path().leave();
            }
        } else if (tree instanceof ArrayList<?> list) {
            for (int i = 0; i < list.size(); i++) {
                conversion.path().enterIndex(i);
                check(list.get(i), conversion);
                conversion.path().leave();
            }
        } else if (tree instanceof JsonNumber number && number.hasExponent() && NumberScalar.decimal(number) == null) {
            conversion.reject(Conversion.TYPE, Text.EXPECTED_NUMBER.with());
        }
    }
}
