package io.github.mplus.internal.openapi;

import io.github.mplus.internal.bind.json.JsonType;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells a model out as the names of a query or form: {@code ship_to.city}, {@code lines[0].sku}. */
final class FormFields {

    /** A graph of entities has more paths than anyone could read. */
    private static final int MAX_DEPTH = 3;

    private final JsonSchemas json;

    private final Map<String, Field> fields = new LinkedHashMap<>();

    private final List<Class<?>> ancestors = new ArrayList<>();

    private FormFields(JsonSchemas json) {
        this.json = json;
    }

    /** Returns the fields of a model or, none of them required, of all the models that a request may have. */
    static List<Field> of(List<ModelPosition> models, JsonSchemas json) {
        FormFields all = new FormFields(json);
        models.forEach(model -> all.add("", model, models.size() == 1));
        return List.copyOf(all.fields.values());
    }

    private void add(String name, ModelPosition position, boolean needed) {
        Parameter notes = position.type().annotation(Parameter.class);
        if (notes != null && notes.hidden()) {
            return;
        }
        boolean required = needed || (notes != null && notes.required() && name.indexOf('[') < 0);
        if (position.isObject()) {
            addObject(name.isEmpty() ? "" : name + ".", position, required);
        } else if (position.type().kind() == JsonType.Kind.LIST && (name.isEmpty() || !isSingle(position.element()))) {
            // A list can be a list of itself.
            if (!name.endsWith("[0]".repeat(MAX_DEPTH))) {
                add(name + "[0]", position.element(), false);
            }
        } else if (!name.isEmpty()) {
            this.fields.putIfAbsent(name, new Field(name, schema(position, notes), required, position));
        }
    }

    private Schema<?> schema(ModelPosition position, @Nullable Parameter notes) {
        if (notes == null) {
            return this.json.of(position);
        }
        Schema<?> schema = this.json.of(position.notes() != null ? position : position.noted(notes.schema()));
        if (!notes.description().isEmpty()) {
            schema.setDescription(notes.description());
        }
        if (!notes.example().isEmpty()) {
            schema.setExample(notes.example());
        }
        if (notes.deprecated()) {
            schema.setDeprecated(true);
        }
        return schema;
    }

    private void addObject(String prefix, ModelPosition position, boolean required) {
        Class<?> type = position.type().rawClass();
        if (this.ancestors.size() == MAX_DEPTH || this.ancestors.contains(type)) {
            return;
        }
        this.ancestors.add(type);
        if (position.type().kind() == JsonType.Kind.POLYMORPHIC) {
            String name = prefix + position.type().typeProperty();
            Set<String> ids = position.subtypes().keySet();
            this.fields.putIfAbsent(name, new Field(name, this.json.choice(List.copyOf(ids)), required, position));
            position.subtypes().values().forEach(subtype -> addMembers(prefix, subtype, false));
        } else {
            addMembers(prefix, position, required);
        }
        this.ancestors.remove(type);
    }

    private void addMembers(String prefix, ModelPosition position, boolean required) {
        position.fields().forEach(field -> add(prefix + field.name(), field.position(), required && field.required()));
    }

    private static boolean isSingle(ModelPosition position) {
        return !position.isObject() && !position.isContainer();
    }

    /** One name of a query or form. */
    record Field(String name, Schema<?> schema, boolean required, ModelPosition position) {

        /** Returns whether the name is followed by keys, as in {@code labels[color]}. */
        boolean isMap() {
            return this.position.type().kind() == JsonType.Kind.MAP;
        }
    }
}
