package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import io.github.mplus.internal.json.JsonMember;
import io.github.mplus.internal.json.JsonType;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** The properties that Jackson 2 sees in a class. */
final class Jackson2Beans {

    private final Jackson2Trees trees;

    private final DeserializationContext context;

    private final BeanDescription description;

    /** The same class as it is written, which also has the read-only properties. */
    private final BeanDescription written;

    private final Set<String> ignored = new LinkedHashSet<>();

    /** What the class, and the property that holds it, list as ignored. */
    private final JsonIgnoreProperties.Value ignorals;

    /** The only names that the property which holds the class lets in. */
    private final @Nullable Set<String> included;

    Jackson2Beans(Jackson2Trees trees, JavaType type, @Nullable BeanProperty owner) {
        this.trees = trees;
        this.context = trees.context();
        this.description = this.context.getConfig().introspect(type);
        this.written = trees.mapper().getSerializationConfig().introspect(type);
        // The ignored names are known only once the properties have been collected.
        this.description.findProperties();
        this.ignored.addAll(this.description.getIgnoredPropertyNames());
        DeserializationConfig config = this.context.getConfig();
        AnnotationIntrospector annotations = this.context.getAnnotationIntrospector();
        AnnotatedMember holder = owner != null ? owner.getMember() : null;
        this.ignorals = JsonIgnoreProperties.Value.mergeAll(
                JsonIgnoreProperties.Value.empty(),
                config.getDefaultPropertyIgnorals(type.getRawClass(), this.description.getClassInfo()),
                holder != null ? annotations.findPropertyIgnoralByName(config, holder) : null);
        this.ignored.addAll(this.ignorals.findIgnoredForDeserialization());
        JsonIncludeProperties.Value only =
                holder != null ? annotations.findPropertyInclusionByName(config, holder) : null;
        this.included = only != null ? only.getIncluded() : null;
    }

    static JsonDeserializer<?> deserializer(Jackson2Trees trees, JavaType type, @Nullable BeanProperty property) {
        try {
            return trees.context().findContextualValueDeserializer(type, property);
        } catch (IOException ex) {
            throw new IllegalStateException(ex.getMessage(), ex);
        }
    }

    static @Nullable TypeDeserializer typeDeserializer(Jackson2Trees trees, JavaType type) {
        try {
            return trees.context().getConfig().findTypeDeserializer(type);
        } catch (IOException ex) {
            throw new IllegalStateException(ex.getMessage(), ex);
        }
    }

    /** Returns whether a bean's object id, or the type of one of its values, is kept in a property that it lacks. */
    boolean hasExternalIds(BeanDeserializerBase bean) {
        return bean.getObjectIdReader() != null
                || this.description.findProperties().stream()
                        .map(BeanPropertyDefinition::getPrimaryMember)
                        .map(member -> member != null ? member.getAnnotation(JsonTypeInfo.class) : null)
                        .anyMatch(info -> info != null && info.include() == JsonTypeInfo.As.EXTERNAL_PROPERTY);
    }

    boolean ignoresUnknown() {
        return this.ignorals.getIgnoreUnknown();
    }

    boolean hasAnySetter() {
        return this.description.findAnySetterAccessor() != null
                || this.description.getConstructors().stream()
                        .anyMatch(constructor -> IntStream.range(0, constructor.getParameterCount())
                                .anyMatch(i -> constructor.getParameter(i).hasAnnotation(JsonAnySetter.class)));
    }

    /** Returns the properties; without a deserializer, their names alone. */
    List<JsonMember> members(@Nullable BeanDeserializerBase bean) {
        Map<String, JsonMember> members = new LinkedHashMap<>();
        Map<String, String> javaNames = new LinkedHashMap<>();
        this.written.findProperties().forEach(it -> javaNames.put(it.getName(), it.getInternalName()));
        this.description.findProperties().forEach(it -> javaNames.put(it.getName(), it.getInternalName()));
        if (bean != null) {
            Map<String, SettableBeanProperty> settable = new LinkedHashMap<>();
            bean.creatorProperties().forEachRemaining(it -> settable.put(it.getName(), it));
            bean.properties().forEachRemaining(it -> settable.put(it.getName(), it));
            for (BeanPropertyDefinition definition : this.description.findProperties()) {
                JsonMember unwrapped = unwrapped(definition);
                if (unwrapped != null) {
                    members.put(unwrapped.name(), unwrapped);
                } else if (settable.containsKey(definition.getName())) {
                    members.put(
                            definition.getName(),
                            member(settable.get(definition.getName()), definition.getInternalName()));
                }
            }
            // A builder's properties are not among those of the class that it builds.
            settable.forEach((name, it) ->
                    members.computeIfAbsent(name, key -> member(it, javaNames.getOrDefault(name, name))));
        }
        javaNames.forEach((name, javaName) -> members.putIfAbsent(name, JsonMember.closed(name, javaName)));
        this.ignored.forEach(name -> members.putIfAbsent(name, JsonMember.closed(name, name)));
        return List.copyOf(members.values());
    }

    private JsonMember member(SettableBeanProperty property, String javaName) {
        JsonProperty declared = property.getAnnotation(JsonProperty.class);
        JsonIgnore ignore = property.getAnnotation(JsonIgnore.class);
        if (property.isIgnorable()
                || property.isInjectionOnly()
                || isShutOut(property.getName())
                || (ignore != null && ignore.value())
                || (declared != null && declared.access() == JsonProperty.Access.READ_ONLY)) {
            return JsonMember.closed(property.getName(), javaName);
        }
        JsonType type = new Jackson2Type(
                this.trees,
                property.getType(),
                property,
                property.getValueDeserializer(),
                property.getValueTypeDeserializer(),
                false);
        List<String> aliases = property.findAliases(this.context.getConfig()).stream()
                .map(PropertyName::getSimpleName)
                .toList();
        MethodParameter parameter = property.getMember() instanceof AnnotatedParameter creator
                ? MethodParameter.forExecutable((Executable) creator.getMember(), creator.getIndex())
                : null;
        return new JsonMember(
                property.getName(),
                javaName,
                aliases,
                type,
                parameter,
                parameter != null && property.isRequired(),
                null);
    }

    private @Nullable JsonMember unwrapped(BeanPropertyDefinition definition) {
        AnnotatedMember member = definition.getMutator();
        AnnotationIntrospector annotations = this.context.getAnnotationIntrospector();
        NameTransformer names = member != null ? annotations.findUnwrappingNameTransformer(member) : null;
        if (names == null || this.ignored.contains(definition.getName())) {
            return null;
        }
        JsonType type = new Jackson2Type(this.trees, definition.getPrimaryType());
        return type.kind() == JsonType.Kind.OBJECT
                ? new JsonMember(
                        definition.getName(),
                        definition.getInternalName(),
                        List.of(),
                        type,
                        null,
                        false,
                        names::transform)
                : null;
    }

    /** A deserializer still lists the creator's parameters that such a list shuts out. */
    private boolean isShutOut(String name) {
        return this.ignorals.findIgnoredForDeserialization().contains(name)
                || (this.included != null && !this.included.contains(name));
    }
}
