package io.github.mplus.internal.bind.shape;

import io.github.mplus.internal.bind.scalar.Scalar;
import io.github.mplus.internal.bind.scalar.Scalars;
import io.github.mplus.internal.json.JsonObject;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map. Keys that are numbers or enums follow the rules for such values. */
final class MapShape extends KeyedShape {

    private final JsonType type;

    private Shape value = this;

    private @Nullable Scalar key;

    private boolean untyped;

    MapShape(JsonType type) {
        this.type = type;
    }

    @Override
    void resolve(Shapes shapes) {
        JsonType content = this.type.content();
        this.value = shapes.of(content);
        this.untyped = content.rawClass() == Object.class;
        JsonType keyType = this.type.key();
        Scalar rule = keyType != null ? shapes.scalars().find(keyType) : null;
        this.key = rule != null && rule.splitsAtComma() ? rule : null;
    }

    @Override
    boolean isName(String key) {
        return !this.untyped && this.value.isSingle() && key.indexOf('[') < 0;
    }

    @Override
    @Nullable
    Object convertMembers(JsonObject members, Object input, Conversion conversion) {
        boolean lastWins = this.untyped
                && input instanceof JsonObject
                && !conversion.options().rejectsRepeatedKeys();
        Map<String, Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            String name = canonical(members.name(i), conversion);
            if (name == null) {
                return null;
            }
            entries.merge(name, members.value(i), lastWins ? (first, last) -> last : FieldValues::join);
        }
        JsonObject map = new JsonObject(entries.size());
        entries.forEach((name, sent) -> {
            conversion.path().enterKey(name);
            Object converted = conversion.convert(this.value, sent);
            conversion.path().leave();
            if (converted != null) {
                map.add(name, converted);
            }
        });
        return map;
    }

    private @Nullable String canonical(String name, Conversion conversion) {
        if (this.key == null) {
            return name;
        }
        Object converted = this.key.convert(Scalars.strip(name));
        if (converted == null) {
            conversion.reject(Conversion.TYPE, Text.EXPECTED_KEY.with(this.key.expected()));
        }
        return converted != null ? converted.toString() : null;
    }

    @Override
    public Shape element() {
        return this.value;
    }
}
