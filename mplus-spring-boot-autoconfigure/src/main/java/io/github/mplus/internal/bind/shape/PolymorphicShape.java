package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.BoundedTokens;
import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An object whose type one of its own fields names. */
final class PolymorphicShape extends KeyedShape {

    private final Shapes shapes;

    private final String typeProperty;

    private final Map<String, Shape> subtypes = new LinkedHashMap<>();

    private final boolean isModel;

    PolymorphicShape(JsonType type, Shapes shapes, boolean isModel) {
        super(type);
        this.isModel = isModel;
        this.shapes = shapes;
        this.typeProperty = type.typeProperty();
    }

    @Override
    void resolve(Shapes shapes) {
        this.type.subtypes().forEach((id, subtype) -> this.subtypes.put(id, shapeOf(subtype)));
    }

    @Override
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return start == Token.START_OBJECT ? new Undecided() : null;
    }

    @Override
    boolean isName(String key) {
        return key.equalsIgnoreCase(this.typeProperty)
                || this.subtypes.values().stream()
                        .anyMatch(it -> it instanceof ObjectShape object && object.isName(key));
    }

    /** A subtype that is found by its class name may have any field. */
    @Override
    public boolean hasField(String key) {
        return this.subtypes.isEmpty()
                || key.equalsIgnoreCase(this.typeProperty)
                || this.subtypes.values().stream().anyMatch(it -> it.hasField(key));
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
            if (FieldValues.json(input) instanceof JsonObject whole && this.type.ask(whole) != null) {
                // The mapper is set to read an unknown type as none, or has a problem handler for it.
                return Untyped.AS_SENT.convert(whole, conversion);
            }
            return conversion.reject(this.typeProperty, id == null ? Conversion.REQUIRED : Conversion.TYPE, expected);
        }
        if (!(subtype instanceof ObjectShape objectShape)) {
            return conversion.foreign(this.type, Untyped.AS_SENT.convert(input, conversion));
        }
        Object json = sent != null ? FieldValues.json(sent) : null;
        return objectShape.fill(
                members, this.typeProperty, json != null && json.toString().equals(id) ? json : id, conversion);
    }

    /** A place whose type has no subtypes but itself needs no id. */
    @Nullable
    String impliedId() {
        return classes().equals(List.of(this.type.rawClass()))
                ? this.subtypes.keySet().iterator().next()
                : null;
    }

    private String canonical(String id) {
        List<String> matches =
                this.subtypes.keySet().stream().filter(id::equalsIgnoreCase).toList();
        return matches.size() == 1 ? matches.get(0) : id;
    }

    @Nullable
    Shape subtype(@Nullable String id) {
        Shape declared = this.subtypes.get(id);
        if (declared != null) {
            return declared;
        }
        JsonType resolved = this.type.subtype(id);
        return resolved != null ? shapeOf(resolved) : null;
    }

    private Shape shapeOf(JsonType subtype) {
        return this.isModel ? this.shapes.ofModel(subtype) : this.shapes.of(subtype);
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

    /** Streams an object that names its type first. Any other has to be read whole, as the mapper would read it. */
    private final class Undecided extends JsonStream.Level {

        @Override
        void next(JsonStream stream, JsonEdits.Output output) {
            BoundedTokens tokens = stream.tokens;
            JsonObject members = new JsonObject();
            Token token = tokens.next();
            if (token == Token.NAME && tokens.source().text().equals(PolymorphicShape.this.typeProperty)) {
                Object id = tokens.value(tokens.next());
                if (id instanceof String name
                        && PolymorphicShape.this.subtypes.get(name) instanceof ObjectShape subtype) {
                    stream.replaceLevel(new ObjectLevel(subtype, PolymorphicShape.this.typeProperty));
                    stream.member(PolymorphicShape.this.typeProperty, JsonStream.AS_SENT, output);
                    return;
                }
                members.add(PolymorphicShape.this.typeProperty, id);
                token = tokens.next();
            }
            Object rest = convertMembers(tokens.members(token, members), members, stream.conversion);
            stream.require(rest instanceof JsonObject && !stream.conversion.hasFailed());
            stream.replaceLevel(null);
            output.finish((JsonObject) Objects.requireNonNull(rest));
        }
    }

    @Override
    public boolean isUntyped() {
        return true;
    }
}
