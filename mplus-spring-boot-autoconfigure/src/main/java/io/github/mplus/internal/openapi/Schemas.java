package io.github.mplus.internal.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Makes the schemas of one document, in its version of OpenAPI. */
final class Schemas {

    private final OpenAPI document;

    private final Map<Object, String> names = new HashMap<>();

    Schemas(OpenAPI document) {
        this.document = document;
    }

    static boolean is(Schema<?> schema, String type) {
        return type.equals(schema.getType())
                || (schema.getTypes() != null && schema.getTypes().contains(type));
    }

    SpecVersion version() {
        return this.document.getSpecVersion();
    }

    /** Returns a schema that every value fits. */
    Schema<Object> any() {
        return new Schema<>(version());
    }

    /** OpenAPI 3.0 is written from the one type, and 3.1 from the set. */
    Schema<Object> of(String type) {
        Schema<Object> schema = any();
        schema.setType(type);
        schema.addType(type);
        return schema;
    }

    /** Returns a schema that also takes {@code null}. The given one may be shared, and stays as it is. */
    Schema<?> orNull(Schema<?> schema) {
        if (version() == SpecVersion.V31) {
            return any().addAnyOfItem(schema).addAnyOfItem(of("null"));
        }
        return any().addAllOfItem(schema).nullable(true);
    }

    Schema<Object> listOf(Schema<?> element) {
        Schema<Object> list = of("array");
        list.setItems(element);
        return list;
    }

    /**
     * Returns a reference to a component, which is defined at its first use and may refer to itself.
     *
     * @param key what tells this component from others that would like the same name
     */
    Schema<Object> component(Object key, String preferredName, Supplier<Schema<?>> definition) {
        String name = this.names.get(key);
        if (name == null) {
            name = freeName(preferredName.replaceAll("[^A-Za-z0-9._-]", "_"));
            this.names.put(key, name);
            components().addSchemas(name, any());
            components().addSchemas(name, definition.get());
        }
        Schema<Object> reference = any();
        reference.set$ref(Components.COMPONENTS_SCHEMAS_REF + name);
        return reference;
    }

    /** Returns the component that a schema refers to, or else the schema itself. */
    Schema<?> resolve(Schema<?> schema) {
        String name = schema.get$ref() != null ? schema.get$ref().replace(Components.COMPONENTS_SCHEMAS_REF, "") : "";
        return isTaken(name) ? components().getSchemas().getOrDefault(name, schema) : schema;
    }

    /** Adds a component that springdoc has made, unless it is there. */
    void share(String name, Schema<?> schema) {
        if (!isTaken(name)) {
            components().addSchemas(name, schema);
        }
    }

    private String freeName(String preferred) {
        String name = preferred;
        for (int number = 2; isTaken(name); number++) {
            name = preferred + number;
        }
        return name;
    }

    private boolean isTaken(String name) {
        return components().getSchemas() != null && components().getSchemas().containsKey(name);
    }

    private Components components() {
        if (this.document.getComponents() == null) {
            this.document.setComponents(new Components());
        }
        return this.document.getComponents();
    }
}
