package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.Query;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.support.HeaderText;
import io.github.mplus.internal.text.FailureFactory;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * Flattens what the mapper has written for one model into the keys that its shapes read. Where a value has several
 * spellings, the shape is asked which of them gives it back.
 */
public final class QueryWriter {

    private final Setup setup;

    private final Object model;

    private final FieldPath path = new FieldPath();

    public QueryWriter(Setup setup, Object model) {
        this.setup = setup;
        this.model = model;
    }

    /** Returns the query for the model's tree, or throws an {@link IllegalArgumentException} that names a field. */
    public Query write(Shape shape, Object tree) {
        Query query = Query.create();
        for (Field field : structure(shape, tree)) {
            if (field.key().isEmpty()) {
                throw refusal();
            }
            query.add(field.wholeKey(), field.text());
        }
        return query;
    }

    private List<Field> fields(Shape shape, Object tree) {
        JsonType type = shape.type();
        if (tree == JsonNull.INSTANCE) {
            return List.of();
        }
        if (shape instanceof ScalarShape && shape.isText() && tree instanceof String text) {
            return Field.of(text);
        }
        if (type == null || shape instanceof ListShape || shape instanceof MapShape) {
            return structure(shape, tree);
        }
        Format format = this.setup.shapes().format(type);
        boolean hasParts = !(shape instanceof ScalarShape || shape instanceof ForeignShape) && isContainer(tree);
        if (hasParts && format == null) {
            return structure(shape, tree);
        }
        Object value = bind(shape, type, tree);
        if (value == null) {
            value = hasParts ? fromModel() : type.ask(tree);
        }
        for (Supplier<List<Field>> spelling : spellings(tree, value, format, hasParts)) {
            List<Field> fields = spelling.get();
            if (!fields.isEmpty() && isSame(value, bind(shape, type, sent(fields)))) {
                return fields;
            }
        }
        if (hasParts) {
            return structure(shape, tree);
        }
        if (value != null && structure(Untyped.AS_SENT, tree).isEmpty()) {
            return List.of();
        }
        throw refusal();
    }

    /** Returns the spellings of a value, the best first. A date that the mapper writes as numbers reads better in ISO. */
    private List<Supplier<List<Field>>> spellings(
            Object tree, @Nullable Object value, @Nullable Format format, boolean onlyFormatted) {
        if (value == null || value == JsonNull.INSTANCE) {
            return List.of();
        }
        Supplier<List<Field>> formatted = () -> Field.of(format != null ? format.print(value) : null);
        boolean plain = value instanceof Number
                || value instanceof Date
                || value instanceof Calendar
                || value.getClass().getPackageName().equals("java.time");
        return onlyFormatted
                ? List.of(formatted)
                : List.of(
                        formatted,
                        () -> Field.of(tree instanceof String text ? text : null),
                        () -> Field.of(plain && !value.getClass().isEnum() ? plain(value) : null),
                        () -> structure(Untyped.AS_SENT, tree),
                        () -> Field.of(isContainer(tree) ? null : tree.toString()),
                        () -> Field.of(isContainer(tree) ? written(value) : null));
    }

    private List<Field> structure(Shape shape, Object tree) {
        if (shape instanceof FileShape) {
            throw refusal();
        }
        if (shape instanceof ValueShape wrapper && wrapper.content() != Untyped.IGNORED) {
            return fields(wrapper.content(), tree);
        }
        if (tree instanceof List<?> elements && (shape instanceof ListShape || !(shape instanceof KeyedShape))) {
            return list(shape, elements);
        }
        if (tree instanceof JsonObject members && !shape.isList()) {
            return shape instanceof PolymorphicShape polymorphic
                    ? subtype(polymorphic, members)
                    : object(shape, members, null);
        }
        if (!(shape instanceof Untyped)) {
            throw refusal();
        }
        boolean exponent = tree instanceof JsonNumber number && number.hasExponent();
        return Field.of(exponent ? plain(new BigDecimal(tree.toString()).stripTrailingZeros()) : tree.toString());
    }

    private List<Field> list(Shape shape, List<?> elements) {
        Shape element = Objects.requireNonNullElse(shape.element(), Untyped.AS_SENT);
        List<Field> indexed = new ArrayList<>();
        List<Field> repeated = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < elements.size(); i++) {
            this.path.enterIndex(i);
            List<Field> fields = fields(element, elements.get(i));
            this.path.leave();
            for (Field field : fields) {
                indexed.add(field.under("[" + count + "]"));
                if (fields.size() == 1 && !element.isList() && isRepeatable(field, element)) {
                    repeated.add(field);
                }
            }
            count += fields.isEmpty() ? 0 : 1;
        }
        // Without a type, only its index tells a list of one from a single value.
        return repeated.size() == indexed.size() && this.path.depth() > 0 && (shape.isList() || count > 1)
                ? repeated
                : indexed;
    }

    /** Without its index, a value might be split at a comma, read as JSON, or dropped by a client for being empty. */
    private static boolean isRepeatable(Field field, Shape element) {
        String text = field.text();
        return field.key().isEmpty()
                && !text.isEmpty()
                && (element.isText() || StringUtils.deleteAny(text, ",，[{").equals(text));
    }

    private List<Field> subtype(PolymorphicShape shape, JsonObject members) {
        String typeProperty = shape.type.typeProperty();
        Object id = members.grouped(UnaryOperator.identity(), (first, last) -> first)
                .get(typeProperty);
        List<Field> fields = new ArrayList<>();
        if (id != null) {
            fields.add(new Field(step(typeProperty, !shape.isName(typeProperty)), id.toString()));
        }
        Shape subtype = shape.subtype(id != null ? id.toString() : shape.impliedId());
        fields.addAll(object(subtype instanceof ObjectShape ? subtype : Untyped.AS_SENT, members, typeProperty));
        return fields;
    }

    private List<Field> object(Shape shape, JsonObject members, @Nullable String typeProperty) {
        ObjectShape object = shape instanceof ObjectShape it ? it : null;
        if (shape instanceof ValueShape || (object != null && !object.type.isCreatable())) {
            throw refusal();
        }
        List<Field> all = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            String name = members.name(i);
            int index = object != null ? object.find(name, true) : Names.UNKNOWN;
            Shape member = Objects.requireNonNullElse(shape.element(), Untyped.AS_SENT);
            if (object != null && index >= 0) {
                member = object.settable(index).shape();
                this.path.enterName(name, object.settable(index).javaName());
            } else if (object == null || (index == Names.UNKNOWN && object.isUntyped())) {
                this.path.enterKey(name);
            } else {
                continue;
            }
            for (Field field : name.equals(typeProperty) ? List.<Field>of() : fields(member, members.value(i))) {
                boolean whole = index >= 0 && field.key().isEmpty();
                all.add(field.under(whole ? "." + name : step(name, object == null && this.path.depth() > 1)));
            }
            this.path.leave();
        }
        if (shape instanceof Untyped
                && !all.isEmpty()
                && Elements.inSequence(sent(all).winners()) != null) {
            throw refusal();
        }
        return all;
    }

    /** Returns the part of a key that the binder reads as this name. */
    private String step(String name, boolean bracketed) {
        if (!bracketed && !name.isEmpty() && name.indexOf('.') < 0 && name.indexOf('[') < 0) {
            return "." + name;
        }
        if (!name.isEmpty() && name.indexOf(']') < 0 && !name.startsWith("'") && !name.startsWith("\"")) {
            return "[" + name + "]";
        }
        for (String quote : List.of("'", "\"")) {
            if (!name.contains(quote + "]")) {
                return "[" + quote + name + quote + "]";
            }
        }
        throw refusal();
    }

    private @Nullable Object bind(Shape shape, JsonType type, Object input) {
        FailureFactory failures = () -> Locale.ROOT;
        Limits limits = this.setup.limits();
        JsonInput json = new JsonInput(this.setup.json(), limits, failures, () -> {});
        try {
            return new Conversion(json, limits, failures, Conversion.Options.ofValue(false, true), 0)
                    .make(type, shape, input);
        } catch (RuntimeException refused) {
            return null;
        }
    }

    /** A class that only a format can make is not read back by the mapper. */
    private @Nullable Object fromModel() {
        BeanWrapper bean = PropertyAccessorFactory.forBeanPropertyAccess(this.model);
        String property = this.path.inJava();
        Object value = bean.isReadableProperty(property) ? bean.getPropertyValue(property) : null;
        return ObjectUtils.unwrapOptional(value);
    }

    /** Not every class has an {@code equals}. */
    private boolean isSame(@Nullable Object value, @Nullable Object bound) {
        return value != null
                && bound != null
                && (Objects.deepEquals(value, bound) || written(value).equals(written(bound)));
    }

    private String written(Object value) {
        return new String(this.setup.json().write(value), StandardCharsets.UTF_8);
    }

    private static FieldValues sent(List<Field> fields) {
        FieldValues values = new FieldValues();
        fields.forEach(field -> values.add(Bind.Source.QUERY, field.wholeKey(), field.text(), false));
        return values;
    }

    private static @Nullable String plain(Object value) {
        return Query.create().set("", value).get("");
    }

    private static boolean isContainer(Object tree) {
        return tree instanceof JsonObject || tree instanceof List;
    }

    private IllegalArgumentException refusal() {
        String field = this.path.depth() > 0 ? "the field " + HeaderText.value(this.path.toString()) + " of " : "a ";
        return new IllegalArgumentException(
                "No query can carry " + field + this.model.getClass().getName());
    }

    /** What the application binds by. */
    public record Setup(JsonEngine json, Shapes shapes, Limits limits) {}

    /** A text, with the rest of its key from the current place on. */
    private record Field(String key, String text) {

        static List<Field> of(@Nullable String text) {
            return text != null ? List.of(new Field("", text)) : List.of();
        }

        /** Returns the key of a field that is under nothing else. */
        String wholeKey() {
            return this.key.startsWith(".") ? this.key.substring(1) : this.key;
        }

        Field under(String step) {
            return new Field(step + this.key, this.text);
        }
    }
}
