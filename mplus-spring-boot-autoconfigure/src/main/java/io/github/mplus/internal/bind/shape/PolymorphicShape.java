package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonObject;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Phrase;
import io.github.mplus.internal.message.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An object whose type one of its own fields names. */
final class PolymorphicShape extends KeyedShape {

    private final JsonType type;

    private final Shapes shapes;

    private final String typeProperty;

    private final Map<String, Shape> subtypes = new LinkedHashMap<>();

    PolymorphicShape(JsonType type, Shapes shapes) {
        this.type = type;
        this.shapes = shapes;
        this.typeProperty = type.typeProperty();
    }

    @Override
    void resolve(Shapes shapes) {
        this.type.subtypes().forEach((id, subtype) -> this.subtypes.put(id, shapes.of(subtype)));
    }

    @Override
    boolean isName(String key) {
        return key.equalsIgnoreCase(this.typeProperty)
                || this.subtypes.values().stream()
                        .anyMatch(it -> it instanceof ObjectShape object && object.isName(key));
    }

    @Override
    public String nameOfVariable(String variable) {
        return this.subtypes.values().stream()
                .map(subtype -> subtype.nameOfVariable(variable))
                .filter(this::isName)
                .findFirst()
                .orElse(variable);
    }

    @Override
    @Nullable
    Object convertMembers(JsonObject members, Object input, Conversion conversion) {
        Object sent = null;
        for (int i = 0; i < members.size(); i++) {
            if (members.name(i).equalsIgnoreCase(this.typeProperty)) {
                sent = FieldValues.join(sent, members.value(i));
            }
        }
        FieldValues ids = sent != null ? FieldValues.of(sent) : new FieldValues();
        List<String> distinct = ids.winners().stream()
                .filter(it -> !it.isBlank())
                .map(it -> Scalars.strip(it.value().toString()))
                .distinct()
                .toList();
        if (distinct.size() > 1 || ids.repeatsJsonKey()) {
            return conversion.reject(this.typeProperty, Conversion.DUPLICATE, Text.DUPLICATE.with());
        }
        String id = distinct.isEmpty() ? impliedId() : canonical(distinct.get(0));
        Shape subtype = subtype(id);
        if (subtype == null) {
            Phrase expected = this.subtypes.isEmpty()
                    ? Text.INVALID.with()
                    : Text.EXPECTED_CHOICE.with(String.join(", ", new TreeSet<>(this.subtypes.keySet())));
            return conversion.reject(this.typeProperty, id == null ? Conversion.REQUIRED : Conversion.TYPE, expected);
        }
        if (!(subtype instanceof ObjectShape objectShape)) {
            Object tree = Untyped.convert(input, conversion);
            return tree != null ? conversion.foreign(this.type, tree) : null;
        }
        JsonObject object = new JsonObject();
        if (id != null) {
            object.add(this.typeProperty, id);
        }
        return objectShape.fill(object, members, this.typeProperty, conversion);
    }

    /** A place whose type has no subtypes but itself needs no id. */
    private @Nullable String impliedId() {
        return classes().equals(List.of(this.type.rawClass()))
                ? this.subtypes.keySet().iterator().next()
                : null;
    }

    private String canonical(String id) {
        List<String> matches =
                this.subtypes.keySet().stream().filter(id::equalsIgnoreCase).toList();
        return matches.size() == 1 ? matches.get(0) : id;
    }

    private @Nullable Shape subtype(@Nullable String id) {
        Shape declared = this.subtypes.get(id);
        if (declared != null) {
            return declared;
        }
        JsonType resolved = this.type.subtype(id);
        return resolved != null ? this.shapes.of(resolved) : null;
    }

    @Override
    public List<Property> properties() {
        return this.subtypes.values().stream()
                .flatMap(it -> it.properties().stream())
                .toList();
    }

    @Override
    public List<Class<?>> classes() {
        return this.subtypes.values().stream()
                .flatMap(it -> it.classes().stream())
                .toList();
    }
}
