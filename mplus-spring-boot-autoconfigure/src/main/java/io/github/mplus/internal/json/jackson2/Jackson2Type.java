package io.github.mplus.internal.json.jackson2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayDeserializer;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.github.mplus.internal.json.JsonMember;
import io.github.mplus.internal.json.JsonType;
import io.micrometer.observation.transport.Kind;
import java.lang.annotation.Annotation;
import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Describes a type by the deserializer that Jackson 2 has resolved for it, so that the two cannot disagree. */
final class Jackson2Type implements JsonType {

    private final Jackson2Trees trees;

    private final JavaType type;

    private final @Nullable BeanProperty property;

    private final JsonDeserializer<?> deserializer;

    private final @Nullable TypeDeserializer types;

    private final boolean root;

    private volatile @Nullable Kind kind;

    /** Introspection is slow, and is needed only while shapes are made, so memory may have it back. */
    private volatile SoftReference<Jackson2Beans> beans = new SoftReference<>(null);

    Jackson2Type(Jackson2Trees trees, JavaType type) {
        this(trees, type, null, null, Jackson2Beans.typeDeserializer(trees, type), true);
    }

    Jackson2Type(
            Jackson2Trees trees,
            JavaType type,
            @Nullable BeanProperty property,
            @Nullable JsonDeserializer<?> deserializer,
            @Nullable TypeDeserializer types,
            boolean root) {
        this.trees = trees;
        this.type = type;
        this.property = property;
        this.deserializer = deserializer != null ? deserializer : Jackson2Beans.deserializer(trees, type, property);
        this.types = types;
        this.root = root;
    }

    @Override
    public Kind kind() {
        Kind known = this.kind;
        if (known == null) {
            known = findKind();
            this.kind = known;
        }
        return known;
    }

    private Kind findKind() {
        if (this.types != null) {
            return Jackson2Subtypes.isNamedByProperty(this.types) && rawClass() != Object.class
                    ? Kind.POLYMORPHIC
                    : Kind.CUSTOM;
        }
        if (this.deserializer instanceof BeanDeserializerBase bean) {
            if (bean instanceof BeanAsArrayDeserializer || beans().hasExternalIds(bean)) {
                return Kind.CUSTOM;
            }
            return !isCreatable() && delegate() != null ? Kind.WRAPPER : Kind.OBJECT;
        }
        if (!this.deserializer.getClass().getName().startsWith("com.fasterxml.jackson.")
                || this.deserializer instanceof StdDelegatingDeserializer) {
            return Kind.CUSTOM;
        }
        if (this.type.isReferenceType()) {
            return Kind.WRAPPER;
        }
        if (this.type.isMapLikeType() && Map.class.isAssignableFrom(rawClass())) {
            return Kind.MAP;
        }
        boolean sequence = this.type.isArrayType() && rawClass() != byte[].class && rawClass() != char[].class;
        return sequence || this.type.isCollectionLikeType() ? Kind.LIST : Kind.STANDARD;
    }

    @Override
    public Class<?> rawClass() {
        return this.type.getRawClass();
    }

    @Override
    public JsonType content() {
        JavaType delegate = delegate();
        JavaType content = delegate != null ? delegate : this.type.getContentType();
        JsonDeserializer<?> known = this.deserializer instanceof ContainerDeserializerBase<?> container
                ? container.getContentDeserializer()
                : (JsonDeserializer<?>) content.getValueHandler();
        TypeDeserializer declared = (TypeDeserializer) content.getTypeHandler();
        return new Jackson2Type(
                this.trees,
                content,
                this.property,
                known,
                declared != null ? declared : Jackson2Beans.typeDeserializer(this.trees, content),
                false);
    }

    @Override
    public @Nullable JsonType key() {
        JavaType key = this.type.getKeyType();
        return key.getValueHandler() == null ? plain(key) : null;
    }

    @Override
    public List<JsonMember> members() {
        boolean readable = kind() == Kind.OBJECT;
        return beans().members(readable ? (BeanDeserializerBase) this.deserializer : null);
    }

    @Override
    public boolean isOpen() {
        // With a builder, it is the builder that is given the properties.
        JavaType receiver = this.deserializer instanceof BeanDeserializerBase bean ? bean.getValueType() : this.type;
        return (receiver.equals(this.type) ? beans() : new Jackson2Beans(this.trees, receiver, this.property))
                .hasAnySetter();
    }

    @Override
    public boolean ignoresUnknown() {
        return beans().ignoresUnknown();
    }

    @Override
    public @Nullable JsonType shorthand() {
        if (delegate() != null) {
            return content();
        }
        ValueInstantiator maker = ((BeanDeserializerBase) this.deserializer).getValueInstantiator();
        Map<Class<?>, Boolean> creators = new LinkedHashMap<>();
        creators.put(String.class, maker.canCreateFromString());
        creators.put(BigDecimal.class, maker.canCreateFromBigDecimal());
        creators.put(Double.class, maker.canCreateFromDouble());
        creators.put(Long.class, maker.canCreateFromLong());
        creators.put(Integer.class, maker.canCreateFromInt());
        creators.put(Boolean.class, maker.canCreateFromBoolean());
        return creators.entrySet().stream()
                .filter(Map.Entry::getValue)
                .findFirst()
                .map(creator -> plain(this.trees.mapper().constructType(creator.getKey())))
                .orElse(null);
    }

    @Override
    public boolean isCreatable() {
        if (this.deserializer instanceof BeanDeserializerBase bean) {
            return bean.getValueInstantiator().canCreateUsingDefault()
                    || bean.getValueInstantiator().canCreateFromObjectWith();
        }
        return this.types != null || !(this.deserializer instanceof AbstractDeserializer);
    }

    @Override
    public String typeProperty() {
        return Objects.requireNonNull(this.types).getPropertyName();
    }

    @Override
    public Map<String, JsonType> subtypes() {
        Map<String, JsonType> subtypes = new LinkedHashMap<>();
        if (this.types != null) {
            new Jackson2Subtypes(this.trees, this.type, this.types)
                    .declared(this.property)
                    .forEach((id, subtype) -> subtypes.put(id, plain(subtype)));
        }
        return subtypes;
    }

    @Override
    public @Nullable JsonType subtype(@Nullable String id) {
        JavaType subtype = new Jackson2Subtypes(this.trees, this.type, Objects.requireNonNull(this.types)).find(id);
        return subtype != null ? plain(subtype) : null;
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> annotation) {
        return this.property != null ? this.property.getAnnotation(annotation) : null;
    }

    @Override
    public JsonFormat.Value format() {
        DeserializationContext context = this.trees.context();
        JsonFormat.Value format = this.property != null
                ? this.property.findPropertyFormat(context.getConfig(), rawClass())
                : context.getDefaultPropertyFormat(rawClass());
        return format != null ? format : JsonFormat.Value.empty();
    }

    @Override
    public ZoneId zone() {
        return this.trees.context().getTimeZone().toZoneId();
    }

    @Override
    public @Nullable String datePattern() {
        return this.trees.context().getConfig().getDateFormat() instanceof SimpleDateFormat format
                ? format.toPattern()
                : null;
    }

    @Override
    public @Nullable Object read(Object tree) {
        return this.trees.read(tree, this.deserializer, this.types, this.root);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Jackson2Type that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    private Jackson2Beans beans() {
        Jackson2Beans known = this.beans.get();
        if (known == null) {
            known = new Jackson2Beans(this.trees, this.type, this.property);
            this.beans = new SoftReference<>(known);
        }
        return known;
    }

    private List<Object> identity() {
        return Arrays.asList(this.type, this.property != null ? this.property.getMember() : null, this.types != null);
    }

    private JsonType plain(JavaType other) {
        return new Jackson2Type(this.trees, other, this.property, null, null, false);
    }

    private @Nullable JavaType delegate() {
        if (!(this.deserializer instanceof BeanDeserializerBase bean)) {
            return null;
        }
        ValueInstantiator maker = bean.getValueInstantiator();
        if (maker.canCreateUsingDelegate()) {
            return maker.getDelegateType(this.trees.context().getConfig());
        }
        return maker.canCreateUsingArrayDelegate()
                ? maker.getArrayDelegateType(this.trees.context().getConfig())
                : null;
    }
}
