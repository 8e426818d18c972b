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
    static List<Field> of(List<Place> models, JsonSchemas json) {
        FormFields all = new FormFields(json);
        models.forEach(model -> all.add("", model, models.size() == 1));
        return List.copyOf(all.fields.values());
    }

    private void add(String name, Place place, boolean needed) {
        Parameter notes = place.type().annotation(Parameter.class);
        if (notes != null && notes.hidden()) {
            return;
        }
        boolean required = needed || (notes != null && notes.required() && name.indexOf('[') < 0);
        if (place.isObject()) {
            addObject(name.isEmpty() ? "" : name + ".", place, required);
        } else if (place.type().kind() == JsonType.Kind.LIST && (name.isEmpty() || !isSingle(place.element()))) {
            // A list can be a list of itself.
            if (!name.endsWith("[0]".repeat(MAX_DEPTH))) {
                add(name + "[0]", place.element(), false);
            }
        } else if (!name.isEmpty()) {
            this.fields.putIfAbsent(name, new Field(name, schema(place, notes), required, place));
        }
    }

    private Schema<?> schema(Place place, @Nullable Parameter notes) {
        if (notes == null) {
            return this.json.of(place);
        }
        Schema<?> schema = this.json.of(place.notes() != null ? place : place.noted(notes.schema()));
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

    private void addObject(String prefix, Place place, boolean required) {
        Class<?> type = place.type().rawClass();
        if (this.ancestors.size() == MAX_DEPTH || this.ancestors.contains(type)) {
            return;
        }
        this.ancestors.add(type);
        if (place.type().kind() == JsonType.Kind.POLYMORPHIC) {
            String name = prefix + place.type().typeProperty();
            Set<String> ids = place.subtypes().keySet();
            this.fields.putIfAbsent(name, new Field(name, this.json.choice(List.copyOf(ids)), required, place));
            place.subtypes().values().forEach(subtype -> addMembers(prefix, subtype, false));
        } else {
            addMembers(prefix, place, required);
        }
        this.ancestors.remove(type);
    }

    private void addMembers(String prefix, Place place, boolean required) {
        place.fields().forEach(field -> add(prefix + field.name(), field.place(), required && field.required()));
    }

    private static boolean isSingle(Place place) {
        return !place.isObject() && !place.isContainer();
    }

    /** One name of a query or form. */
    record Field(String name, Schema<?> schema, boolean required, Place place) {

        /** Returns whether the name is followed by keys, as in {@code labels[color]}. */
        boolean isMap() {
            return this.place.type().kind() == JsonType.Kind.MAP;
        }
    }
}
