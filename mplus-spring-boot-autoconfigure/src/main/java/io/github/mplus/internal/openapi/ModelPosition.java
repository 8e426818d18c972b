package io.github.mplus.internal.openapi;

import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonType;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * One place in a model, as the application's mapper and validator see it. springdoc has a mapper of its own, which
 * knows neither the application's naming strategy nor what a request can set.
 *
 * @param validator {@code null} where nothing is validated
 * @param view the {@code @JsonView} outside of which nothing is set
 * @param groups the validation groups that are checked here
 * @param rules the constraints of the property or container element, if it has any
 * @param cascaded whether validation goes on into the value
 * @param notes the property's {@code @Schema}
 * @param model whether this is the model of {@code @Bind} alone, whose fields may come from headers and cookies
 */
record ModelPosition(
        JsonType type,
        @Nullable Validator validator,
        @Nullable Class<?> view,
        List<Class<?>> groups,
        @Nullable ElementDescriptor rules,
        boolean cascaded,
        @Nullable Schema notes,
        boolean model) {

    static ModelPosition root(
            JsonType type,
            @Nullable Validator validator,
            List<Class<?>> groups,
            @Nullable Class<?> view,
            boolean alone) {
        return new ModelPosition(
                        type,
                        validator,
                        view,
                        groups.isEmpty() ? List.of(Default.class) : groups,
                        null,
                        true,
                        null,
                        alone)
                .unwrapped();
    }

    /** Returns this place with other notes. */
    ModelPosition noted(Schema other) {
        return new ModelPosition(
                this.type, this.validator, this.view, this.groups, this.rules, this.cascaded, other, this.model);
    }

    boolean isFile() {
        return this.type.rawClass() == MultipartFile.class;
    }

    boolean isContainer() {
        return this.type.kind() == JsonType.Kind.LIST || this.type.kind() == JsonType.Kind.MAP;
    }

    boolean isObject() {
        return !isFile() && (this.type.kind() == JsonType.Kind.OBJECT || this.type.kind() == JsonType.Kind.POLYMORPHIC);
    }

    /** Returns whether this is a file, or a list or map of files. */
    boolean holdsFiles() {
        return isContainer() ? element().isFile() : isFile();
    }

    /** Returns the place of a list's elements or a map's values. */
    ModelPosition element() {
        return content(null);
    }

    /** Returns the places of a polymorphic value's subtypes, by their ids. */
    Map<String, ModelPosition> subtypes() {
        Map<String, ModelPosition> subtypes = new LinkedHashMap<>();
        this.type.subtypes().forEach((id, subtype) -> subtypes.put(id, as(subtype)));
        return subtypes;
    }

    /** Returns the properties that a request can set. */
    List<Field> fields() {
        return allFields().stream().filter(field -> field.source() == null).toList();
    }

    /** Returns those too that come from elsewhere, which only a model has. */
    List<Field> allFields() {
        List<Field> fields = new ArrayList<>();
        for (JsonMember member : this.type.members()) {
            JsonType memberType = member.type();
            if (memberType == null
                    || isHidden(memberType)
                    || (this.view != null && !member.views().test(this.view))) {
                continue;
            }
            ElementDescriptor property = this.cascaded && this.validator != null
                    ? this.validator
                            .getConstraintsForClass(this.type.rawClass())
                            .getConstraintsForProperty(member.javaName())
                    : null;
            ModelPosition position = inner(memberType, property, false, memberType.annotation(Schema.class));
            UnaryOperator<String> unwrapping = member.unwrapping();
            if (unwrapping != null) {
                position.fields().forEach(it -> fields.add(it.named(unwrapping.apply(it.name()))));
            } else {
                fields.add(new Field(
                        member.name(),
                        position,
                        isRequired(member, position),
                        memberType.isReference() && memberType.kind() == JsonType.Kind.CUSTOM,
                        this.model ? FieldSource.of(member) : null));
            }
        }
        return fields;
    }

    /** Returns whether the validator checks any property of this object. */
    boolean isValidated() {
        return this.cascaded
                && this.validator != null
                && this.validator.getConstraintsForClass(this.type.rawClass()).isBeanConstrained();
    }

    /** Returns the constraints that are checked here, with those that they are composed of. */
    List<ConstraintDescriptor<?>> constraints() {
        if (this.rules == null) {
            return List.of();
        }
        return this.rules
                .findConstraints()
                .unorderedAndMatchingGroups(this.groups.toArray(Class<?>[]::new))
                .getConstraintDescriptors()
                .stream()
                .flatMap(ModelPosition::withParts)
                .sorted(Comparator.comparing(Constraints::name))
                .toList();
    }

    private ModelPosition content(@Nullable Schema contentNotes) {
        Integer argument = this.type.kind() == JsonType.Kind.MAP ? 1 : 0;
        ElementDescriptor element = this.rules instanceof ContainerDescriptor container
                ? container.getConstrainedContainerElementTypes().stream()
                        .filter(it -> argument.equals(Objects.requireNonNullElse(it.getTypeArgumentIndex(), 0)))
                        .findFirst()
                        .orElse(null)
                : null;
        return inner(this.type.content(), element, this.cascaded, contentNotes);
    }

    private ModelPosition inner(
            JsonType innerType, @Nullable ElementDescriptor innerRules, boolean valid, @Nullable Schema innerNotes) {
        boolean cascades = valid || (innerRules instanceof CascadableDescriptor cascade && cascade.isCascaded());
        return new ModelPosition(
                        innerType,
                        this.validator,
                        this.view,
                        groupsWithin(),
                        innerRules,
                        cascades,
                        innerNotes,
                        this.model && this.type.kind() == JsonType.Kind.WRAPPER)
                .unwrapped();
    }

    /** Returns the groups that are checked inside the value, after {@code @ConvertGroup}. */
    List<Class<?>> groupsWithin() {
        Map<Class<?>, Class<?>> conversions = new HashMap<>();
        if (this.rules instanceof CascadableDescriptor cascade) {
            cascade.getGroupConversions().forEach(it -> conversions.put(it.getFrom(), it.getTo()));
        }
        return this.groups.stream()
                .<Class<?>>map(it -> conversions.getOrDefault(it, it))
                .toList();
    }

    /** A client sees nothing of an {@code Optional} or a {@code JsonNullable}, or of a class that is made from one value. */
    private ModelPosition unwrapped() {
        if (this.type.kind() == JsonType.Kind.WRAPPER || this.type.isReference()) {
            return content(this.notes);
        }
        JsonType single = this.type.kind() == JsonType.Kind.OBJECT && !isFile() && !this.type.isCreatable()
                ? this.type.shorthand()
                : null;
        return single != null ? as(single) : this;
    }

    private ModelPosition as(JsonType other) {
        return new ModelPosition(
                other, this.validator, this.view, this.groups, this.rules, this.cascaded, this.notes, this.model);
    }

    private static boolean isHidden(JsonType type) {
        Schema schema = type.annotation(Schema.class);
        return (schema != null && schema.hidden()) || type.annotation(Hidden.class) != null;
    }

    private static boolean isRequired(JsonMember member, ModelPosition position) {
        Class<?> raw = position.type.rawClass();
        return (member.isKotlinParameter() ? member.isNeededByKotlin() && raw != boolean.class : member.required())
                || (position.notes != null && position.notes.requiredMode() == Schema.RequiredMode.REQUIRED)
                || (!raw.isPrimitive() && position.constraints().stream().anyMatch(Constraints::refusesNull));
    }

    private static Stream<ConstraintDescriptor<?>> withParts(ConstraintDescriptor<?> constraint) {
        return Stream.concat(
                Stream.of(constraint),
                constraint.getComposingConstraints().stream().flatMap(ModelPosition::withParts));
    }

    /**
     * A property by its JSON name.
     *
     * @param nullable whether it tells a {@code null} from no value, as a {@code JsonNullable} does
     */
    record Field(
            String name,
            ModelPosition position,
            boolean required,
            boolean nullable,
            @Nullable FieldSource source) {

        Field named(String other) {
            return new Field(other, this.position, this.required, this.nullable, this.source);
        }
    }
}
