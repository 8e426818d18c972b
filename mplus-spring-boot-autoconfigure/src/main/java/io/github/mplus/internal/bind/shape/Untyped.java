package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.scalar.NumberScalar;
import io.github.mplus.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Input for which the model gives no type: JSON stays as it is, and a form's keys nest its texts. */
final class Untyped extends Shape {

    /** For what nobody reads. It is not looked into, and a form's fields are left out. */
    static final Untyped IGNORED = new Untyped();

    /** For what the application's code reads. */
    static final Untyped AS_SENT = new Untyped();

    /** For {@code Object} and {@code JsonNode}, where a number keeps the digits that a {@code double} would lose. */
    static final Untyped LOSSLESS = new Untyped();

    private static final int DOUBLE_DIGITS = 15;

    private Untyped() {}

    /** Gives nothing for a file, which JSON cannot hold. */
    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        Object json = FieldValues.json(input);
        if (this == IGNORED || json != null) {
            return this == IGNORED || json == null ? json : ofJson(json, conversion);
        }
        FieldValues values = FieldValues.of(input);
        List<FieldValue> fields = values.winners();
        FieldValue first = fields.get(0);
        if (fields.size() == 1 && first.isLeaf()) {
            if (first.value() instanceof MultipartFile) {
                return null;
            }
            Object value = first.origin() == FieldValue.Origin.FORM && first.value() instanceof String
                    ? first.value()
                    : conversion.asJson(first);
            return value != null ? ofJson(value, conversion) : null;
        }
        List<Object> elements = Elements.inSequence(fields);
        if (elements != null) {
            List<Object> list = list(elements, conversion);
            return list.isEmpty() ? null : list;
        }
        if (fields.stream().anyMatch(field -> field.rest().startsWith("[]"))) {
            return conversion.reject(Conversion.TYPE, Text.EXPECTED_LIST.with());
        }
        JsonObject members = values.members(conversion, key -> false);
        return members != null
                ? object(members, false, conversion)
                : conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
    }

    @Override
    JsonStream.Level open(Token start, Conversion conversion) {
        return ContainerLevel.ofMap(
                this,
                UnaryOperator.identity(),
                this == IGNORED || !conversion.options().rejectsRepeatedKeys());
    }

    @Override
    boolean takes(Token token, JsonTokens tokens) {
        return token != Token.DECIMAL || this == IGNORED || tokens.plainLength() <= DOUBLE_DIGITS;
    }

    @Override
    boolean isText() {
        return true;
    }

    private @Nullable Object ofJson(Object tree, Conversion conversion) {
        if (tree instanceof JsonObject object) {
            return object(object, !conversion.options().rejectsRepeatedKeys(), conversion);
        }
        if (tree instanceof ArrayList<?> list) {
            return list(list, conversion);
        }
        if (!(tree instanceof JsonNumber number) || (this == AS_SENT && !number.hasExponent())) {
            return tree;
        }
        Object exact = NumberScalar.lossless(number);
        if (exact == null) {
            return conversion.reject(Conversion.TYPE, Text.EXPECTED_NUMBER.with());
        }
        return this == LOSSLESS ? exact : tree;
    }

    private List<Object> list(List<?> elements, Conversion conversion) {
        List<Object> list = new ArrayList<>(elements.size());
        for (Object element : elements) {
            conversion.path().enterIndex(list.size());
            Object value = conversion.convertElement(this, element);
            conversion.path().leave();
            if (value != null) {
                list.add(value);
            }
        }
        return list;
    }

    private JsonObject object(JsonObject members, boolean lastWins, Conversion conversion) {
        Map<String, Object> entries =
                members.grouped(UnaryOperator.identity(), lastWins ? (first, last) -> last : FieldValues::join);
        JsonObject object = new JsonObject(entries.size());
        entries.forEach((name, sent) -> {
            conversion.path().enterName(name);
            Object value = conversion.convertElement(this, sent);
            conversion.path().leave();
            if (value != null) {
                object.add(name, value);
            }
        });
        return object;
    }

    @Override
    public boolean isUntyped() {
        return true;
    }
}
