package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A list, set or array. */
final class ListShape extends Shape {

    private final JsonType type;

    private Shape element = this;

    private boolean takesNull;

    private boolean takesSingleObject;

    ListShape(JsonType type) {
        this.type = type;
    }

    @Override
    void resolve(Shapes shapes) {
        JsonType content = this.type.content();
        this.element = shapes.of(content);
        this.takesNull = !content.rawClass().isPrimitive() || content.hasNullRule();
        this.takesSingleObject = this.type.takesSingleValue();
    }

    @Override
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return start == Token.START_ARRAY ? ContainerLevel.ofList(this.element, this.takesNull) : null;
    }

    @Override
    Object unticked() {
        return new ArrayList<>();
    }

    @Override
    @Nullable
    Object convert(Object input, Conversion conversion) {
        if (input instanceof ArrayList<?> elements) {
            return convertAll(elements, conversion);
        }
        FieldValues values = FieldValues.of(input);
        List<FieldValue> fields = values.winners();
        Object json = FieldValues.json(input);
        if (values.isBlank()
                && (!this.element.isText() || (json != null && this.type.ask(json) == JsonNull.INSTANCE))) {
            return JsonNull.INSTANCE;
        }
        List<Object> elements = Elements.of(fields, (field, all) -> spread(field, all, conversion));
        if (elements == null) {
            return conversion.reject(Conversion.TYPE, Text.EXPECTED_LIST.with());
        }
        return convertAll(elements, conversion);
    }

    private void spread(FieldValue field, List<Object> elements, Conversion conversion) {
        boolean literal = this.element instanceof FileShape
                || (this.element.isText()
                        && field.origin() == FieldValue.Origin.FORM
                        && field.value() instanceof String);
        Object value = literal ? field.value() : conversion.asJson(field);
        if (value instanceof ArrayList<?> list) {
            elements.addAll(list);
        } else if (value instanceof String text && this.element.splitsAtComma(text, conversion)) {
            split(text, field, elements, conversion);
        } else if (value instanceof JsonObject
                && conversion.path().depth() > 0
                && !this.takesSingleObject
                && field.origin() == FieldValue.Origin.JSON) {
            conversion.reject(Conversion.TYPE, Text.EXPECTED_LIST.with());
        } else if (value != null) {
            elements.add(value instanceof String || value instanceof MultipartFile ? field : value);
        }
    }

    private static void split(String text, FieldValue field, List<Object> elements, Conversion conversion) {
        int from = 0;
        while (from < text.length()) {
            int end = from;
            while (end < text.length() && text.charAt(end) != ',' && text.charAt(end) != '，') {
                end++;
            }
            if (from > 0) {
                conversion.countValue();
            }
            elements.add(new FieldValue("", text.substring(from, end), field.source(), FieldValue.Origin.FORM));
            from = end + 1;
        }
    }

    private List<Object> convertAll(List<?> elements, Conversion conversion) {
        conversion.checkDepth();
        List<Object> converted = new ArrayList<>(elements.size());
        int position = 0;
        for (Object sent : elements) {

            conversion.path().enterIndex(position);
            Object value = conversion.convertElement(this.element, sent);
            // A blank form field is no element, as with the hidden twin of a group of checkboxes.
            boolean gap = value == JsonNull.INSTANCE && (sent instanceof FieldValue || sent instanceof FieldValues);
            if (!gap) {
                position++;
                if (value == JsonNull.INSTANCE && !this.takesNull) {
                    conversion.reject(Conversion.REQUIRED, Text.REQUIRED.with());
                } else if (value != null) {
                    converted.add(value);
                }
            }
            conversion.path().leave();
        }
        return converted;
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public Shape element() {
        return this.element;
    }
}
