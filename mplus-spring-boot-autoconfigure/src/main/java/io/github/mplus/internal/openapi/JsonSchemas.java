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
    Schema<?> ofModel(Place root, Predicate<String> leftOut) {
        boolean partial = root.isObject()
                && variants(root).flatMap(it -> it.fields().stream()).anyMatch(it -> leftOut.test(it.name()));
        return partial ? object(root, leftOut) : of(root);
    }

    Schema<?> of(Place place) {
        Schema<?> bare = bare(place);
        var notes = place.notes();
        // OpenAPI 3.0 ignores what stands beside a reference.
        Schema<?> schema =
                bare.get$ref() != null && notes != null ? this.schemas.any().addAllOfItem(bare) : bare;
        if (bare.get$ref() == null) {
            place.constraints().forEach(constraint -> Constraints.apply(constraint, schema));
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

    private Schema<?> bare(Place place) {
        if (place.isObject()) {
            return this.schemas.component(identity(place), name(place), () -> object(place, name -> false));
        }
        return switch (place.type().kind()) {
            case LIST -> this.schemas.listOf(of(place.element()));
            case MAP -> this.schemas.of("object").additionalProperties(of(place.element()));
            default -> ValueSchemas.of(place, this.schemas);
        };
    }

    private Schema<?> object(Place place, Predicate<String> leftOut) {
        if (place.type().kind() == JsonType.Kind.OBJECT) {
            return properties(place, leftOut);
        }
        Schema<?> schema = this.schemas.of("object");
        String typeProperty = place.type().typeProperty();
        place.subtypes().forEach((id, subtype) -> {
            Schema<?> variant = properties(subtype, leftOut.or(typeProperty::equals));
            if (!leftOut.test(typeProperty)) {
                variant.addProperty(typeProperty, choice(List.of(id))).addRequiredItem(typeProperty);
            }
            schema.addAnyOfItem(variant.title(id));
        });
        return schema;
    }

    private Schema<?> properties(Place place, Predicate<String> leftOut) {
        Schema<?> schema = this.schemas.of("object");
        var notes = place.type().rawClass().getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (notes != null && !notes.description().isEmpty()) {
            schema.setDescription(notes.description());
        }
        for (Place.Field field : place.fields()) {
            if (!leftOut.test(field.name()) && !field.place().holdsFiles()) {
                schema.addProperty(field.name(), of(field.place()));
                if (field.required()) {
                    schema.addRequiredItem(field.name());
                }
            }
        }
        return schema;
    }

    /** One class has a schema for each set of type arguments and of rules that it is used with. */
    private static Object identity(Place place) {
        List<JsonMember> members =
                variants(place).flatMap(it -> it.type().members().stream()).toList();
        return List.of(
                place.type().rawClass(),
                checkedGroups(place),
                members.stream().map(JsonMember::name).toList(),
                members.stream().map(JsonMember::type).toList());
    }

    private static String name(Place place) {
        Class<?> raw = place.type().rawClass();
        var notes = raw.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        String groups = checkedGroups(place).stream()
                .filter(group -> group != Default.class)
                .map(Class::getSimpleName)
                .collect(Collectors.joining());
        return (notes != null && !notes.name().isEmpty() ? notes.name() : raw.getSimpleName()) + groups + "Input";
    }

    private static List<Class<?>> checkedGroups(Place place) {
        return variants(place).anyMatch(Place::isValidated) ? place.groupsWithin() : List.of();
    }

    private static Stream<Place> variants(Place place) {
        return place.type().kind() == JsonType.Kind.OBJECT ? Stream.of(place) : place.subtypes().values().stream();
    }
}
