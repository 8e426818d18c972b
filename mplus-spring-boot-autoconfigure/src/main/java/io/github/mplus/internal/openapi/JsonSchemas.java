package io.github.mplus.internal.openapi;

import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonType;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.validation.groups.Default;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a model as the JSON that a request can send. Each object is a component, named as in {@code OrderInput}. */
final class JsonSchemas {

    private final Schemas schemas;

    JsonSchemas(Schemas schemas) {
        this.schemas = schemas;
    }

    /** Describes a whole model, without the fields that come from elsewhere. */
    Schema<?> ofModel(ModelPosition root, Predicate<String> leftOut) {
        boolean partial = root.isObject()
                && variants(root)
                        .flatMap(it -> it.allFields().stream())
                        .anyMatch(it -> it.source() != null || leftOut.test(it.name()));
        return partial ? object(root, leftOut) : of(root);
    }

    Schema<?> of(ModelPosition position) {
        Schema<?> bare = bare(position);
        var notes = position.notes();
        // OpenAPI 3.0 ignores what stands beside a reference.
        Schema<?> schema =
                bare.get$ref() != null && notes != null ? this.schemas.any().addAllOfItem(bare) : bare;
        if (bare.get$ref() == null) {
            position.constraints().forEach(constraint -> Constraints.apply(constraint, schema));
        }
        if (notes != null && !notes.description().isEmpty()) {
            schema.setDescription(notes.description());
        }
        if (notes != null && !notes.example().isEmpty() && Schemas.is(schema, "string")) {
            schema.setExample(notes.example());
        }
        if (notes != null && notes.deprecated()) {
            schema.setDeprecated(true);
        }
        return schema;
    }

    Schema<?> choice(List<String> ids) {
        Schema<Object> schema = this.schemas.of("string");
        ids.forEach(schema::addEnumItemObject);
        return schema;
    }

    private Schema<?> bare(ModelPosition position) {
        if (position.isObject()) {
            return this.schemas.component(identity(position), name(position), () -> object(position, name -> false));
        }
        return switch (position.type().kind()) {
            case LIST -> this.schemas.listOf(of(position.element()));
            case MAP -> this.schemas.of("object").additionalProperties(of(position.element()));
            default -> ValueSchemas.of(position, this.schemas);
        };
    }

    private Schema<?> object(ModelPosition position, Predicate<String> leftOut) {
        if (position.type().kind() == JsonType.Kind.OBJECT) {
            return properties(position, leftOut);
        }
        Schema<?> schema = this.schemas.of("object");
        String typeProperty = position.type().typeProperty();
        position.subtypes().forEach((id, subtype) -> {
            Schema<?> variant = properties(subtype, leftOut.or(typeProperty::equals));
            if (!leftOut.test(typeProperty)) {
                variant.addProperty(typeProperty, choice(List.of(id))).addRequiredItem(typeProperty);
            }
            schema.addAnyOfItem(variant.title(id));
        });
        return schema;
    }

    private Schema<?> properties(ModelPosition position, Predicate<String> leftOut) {
        Schema<?> schema = this.schemas.of("object");
        var notes = position.type().rawClass().getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (notes != null && !notes.description().isEmpty()) {
            schema.setDescription(notes.description());
        }
        for (ModelPosition.Field field : position.fields()) {
            if (!leftOut.test(field.name()) && !field.position().holdsFiles()) {
                Schema<?> value = of(field.position());
                schema.addProperty(
                        field.name(), field.nullable() && !field.required() ? this.schemas.orNull(value) : value);
                if (field.required()) {
                    schema.addRequiredItem(field.name());
                }
            }
        }
        return schema;
    }

    /** One class has a schema for each set of type arguments and of rules that it is used with. */
    private static Object identity(ModelPosition position) {
        List<JsonMember> members =
                variants(position).flatMap(it -> it.type().members().stream()).toList();
        return List.of(
                position.type().rawClass(),
                checkedGroups(position),
                members.stream().map(JsonMember::name).toList(),
                members.stream().map(JsonMember::type).toList());
    }

    private static String name(ModelPosition position) {
        Class<?> raw = position.type().rawClass();
        var notes = raw.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        String groups = checkedGroups(position).stream()
                .filter(group -> group != Default.class)
                .map(Class::getSimpleName)
                .collect(Collectors.joining());
        return (notes != null && !notes.name().isEmpty() ? notes.name() : raw.getSimpleName()) + groups + "Input";
    }

    private static List<Class<?>> checkedGroups(ModelPosition position) {
        return variants(position).anyMatch(ModelPosition::isValidated) ? position.groupsWithin() : List.of();
    }

    static Stream<ModelPosition> variants(ModelPosition position) {
        return position.type().kind() == JsonType.Kind.OBJECT
                ? Stream.of(position)
                : position.subtypes().values().stream();
    }
}
