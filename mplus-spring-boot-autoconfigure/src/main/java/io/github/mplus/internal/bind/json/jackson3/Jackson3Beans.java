package io.github.mplus.internal.bind.json.jackson3;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonType;
import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** The properties that Jackson 3 sees in a class. */
final class Jackson3Beans {

    private final Jackson3Reader reader;

    private final DeserializationContext context;

    private final BeanDescription description;

    /** The same class as it is written, which also has the read-only properties. */
    private final BeanDescription written;

    private final Set<String> ignored = new LinkedHashSet<>();

    /** What the class, and the property that holds it, list as ignored. */
    private final JsonIgnoreProperties.Value ignorals;

    /** The only names that the property which holds the class lets in. */
    private final @Nullable Set<String> included;

    Jackson3Beans(Jackson3Reader reader, JavaType type, @Nullable BeanProperty owner) {
        this.reader = reader;
        this.context = reader.context();
        this.description = Jackson3Dialect.asRead(type, this.context);
        this.written = Jackson3Dialect.asWritten(type, reader.mapper());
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

    static ValueDeserializer<?> deserializer(Jackson3Reader reader, JavaType type, @Nullable BeanProperty property) {
        try {
            return reader.context().findContextualValueDeserializer(type, property);
        } catch (JacksonException ex) {
            throw new IllegalStateException(ex.getMessage(), ex);
        }
    }

    /** The scalar that a bean can be made from, if there is one. */
    static @Nullable Class<?> scalarCreator(ValueInstantiator maker) {
        Map<Class<?>, Boolean> creators = new LinkedHashMap<>();
        creators.put(String.class, maker.canCreateFromString());
        creators.put(BigDecimal.class, maker.canCreateFromBigDecimal());
        creators.put(Double.class, maker.canCreateFromDouble());
        creators.put(Long.class, maker.canCreateFromLong());
        creators.put(Integer.class, maker.canCreateFromInt());
        creators.put(Boolean.class, maker.canCreateFromBoolean());
        return creators.keySet().stream().filter(creators::get).findFirst().orElse(null);
    }

    static @Nullable TypeDeserializer typeDeserializer(Jackson3Reader reader, JavaType type) {
        try {
            return Jackson3Dialect.typeDeserializer(type, reader.context());
        } catch (JacksonException ex) {
            throw new IllegalStateException(ex.getMessage(), ex);
        }
    }

    /** Returns whether a bean's object id, or the type of one of its values, is kept in a property that it lacks. */
    boolean hasExternalIds(BeanDeserializerBase bean) {
        return Jackson3Dialect.hasObjectId(bean, this.context)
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
        JsonType type = new Jackson3Type(
                this.reader,
                property.getType(),
                property,
                property.getValueDeserializer(),
                property.getValueTypeDeserializer(),
                Jackson3Type.Role.PROPERTY);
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
                property::visibleInView,
                null);
    }

    private @Nullable JsonMember unwrapped(BeanPropertyDefinition definition) {
        AnnotatedMember member = definition.getMutator();
        NameTransformer names = member != null ? Jackson3Dialect.unwrapping(member, this.context) : null;
        if (names == null || this.ignored.contains(definition.getName())) {
            return null;
        }
        JsonType type = new Jackson3Type(this.reader, definition.getPrimaryType());
        return type.kind() == JsonType.Kind.OBJECT
                ? JsonMember.unwrapped(definition.getName(), definition.getInternalName(), type, names::transform)
                : null;
    }

    /** A deserializer still lists the creator's parameters that such a list shuts out. */
    private boolean isShutOut(String name) {
        return this.ignorals.findIgnoredForDeserialization().contains(name)
                || (this.included != null && !this.included.contains(name));
    }
}
