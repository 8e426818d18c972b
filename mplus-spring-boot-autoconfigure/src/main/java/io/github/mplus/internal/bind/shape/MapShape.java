package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.scalar.Format;
import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map. Keys that are numbers or enums follow the rules for such values. */
final class MapShape extends KeyedShape {

    private Shape value = this;

    private @Nullable Scalar key;

    private @Nullable Format keyFormat;

    private boolean untyped;

    MapShape(JsonType type) {
        super(type);
    }

    @Override
    void resolve(Shapes shapes) {
        JsonType content = this.type.content();
        this.value = shapes.of(content);
        this.untyped = content.rawClass() == Object.class;
        JsonType keyType = this.type.key();
        Scalar rule = keyType != null ? shapes.scalar(keyType) : null;
        this.key = rule != null && rule.splitsAtComma() ? rule : null;
        this.keyFormat = keyType != null && this.key != null ? shapes.format(keyType) : null;
    }

    @Override
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return start == Token.START_OBJECT
                ? ContainerLevel.ofMap(this.value, name -> canonical(name, conversion), takesRepeatedKeys(conversion))
                : null;
    }

    @Override
    Object unticked() {
        return new JsonObject();
    }

    private boolean takesRepeatedKeys(Conversion conversion) {
        return this.untyped && !conversion.options().rejectsRepeatedKeys();
    }

    @Override
    boolean isName(String key) {
        return !this.untyped && this.value.isSingle() && key.indexOf('[') < 0;
    }

    @Override
    @Nullable
    Object convertMembers(JsonObject members, Object input, Conversion conversion) {
        boolean lastWins = input instanceof JsonObject && takesRepeatedKeys(conversion);
        Map<String, Object> entries = members.grouped(
                name -> canonical(name, conversion), lastWins ? (first, last) -> last : FieldValues::join);
        JsonObject map = new JsonObject(entries.size());
        entries.forEach((name, sent) -> {
            conversion.path().enterKey(name);
            Object converted = conversion.convertElement(this.value, sent);
            conversion.path().leave();
            if (converted != null) {
                map.add(name, converted);
            }
        });
        return map;
    }

    private @Nullable String canonical(@Nullable String name, Conversion conversion) {
        if (this.key == null || name == null) {
            return name;
        }
        Object converted = this.key.fromKey(Scalars.strip(name), this.keyFormat);
        if (converted == null && this.type.isExcused(entry(name))) {
            return name;
        }
        if (converted == null) {
            conversion.reject(Conversion.TYPE, Text.EXPECTED_KEY.with(this.key.expectedFor(name)));
        }
        return converted != null ? converted.toString() : null;
    }

    private static JsonObject entry(String name) {
        JsonObject entry = new JsonObject(1);
        entry.add(name, JsonNull.INSTANCE);
        return entry;
    }

    @Override
    public Shape element() {
        return this.value;
    }

    @Override
    public boolean isUntyped() {
        return true;
    }
}
