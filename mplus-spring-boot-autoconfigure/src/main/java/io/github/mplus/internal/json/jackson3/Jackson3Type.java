package io.github.mplus.internal.json.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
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
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanAsArrayDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Describes a type by the deserializer that Jackson 3 has resolved for it, so that the two cannot disagree. */
final class Jackson3Type implements JsonType {

    private final Jackson3Trees trees;

    private final JavaType type;

    private final @Nullable BeanProperty property;

    private final ValueDeserializer<?> deserializer;

    private final @Nullable TypeDeserializer types;

    private final @Nullable ObjectReader rootReader;

    private volatile @Nullable Kind kind;

    /** Introspection is slow, and is needed only while shapes are made, so memory may have it back. */
    private volatile SoftReference<Jackson3Beans> beans = new SoftReference<>(null);

    Jackson3Type(Jackson3Trees trees, JavaType type) {
        this(trees, type, null, null, Jackson3Beans.typeDeserializer(trees, type), trees.readerFor(type));
    }

    Jackson3Type(
            Jackson3Trees trees,
            JavaType type,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> deserializer,
            @Nullable TypeDeserializer types,
            @Nullable ObjectReader rootReader) {
        this.trees = trees;
        this.type = type;
        this.property = property;
        this.deserializer = deserializer != null ? deserializer : Jackson3Beans.deserializer(trees, type, property);
        this.types = types;
        this.rootReader = rootReader;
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
            return Jackson3Subtypes.isNamedByProperty(this.types) && rawClass() != Object.class
                    ? Kind.POLYMORPHIC
                    : Kind.CUSTOM;
        }
        if (this.deserializer instanceof BeanDeserializerBase bean) {
            if (bean instanceof BeanAsArrayDeserializer || beans().hasExternalIds(bean)) {
                return Kind.CUSTOM;
            }
            return !isCreatable() && delegate() != null ? Kind.WRAPPER : Kind.OBJECT;
        }
        if (!this.deserializer.getClass().getName().startsWith("tools.jackson.")
                || this.deserializer instanceof StdConvertingDeserializer) {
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
        ValueDeserializer<?> known = this.deserializer instanceof ContainerDeserializerBase<?> container
                ? container.getContentDeserializer()
                : (ValueDeserializer<?>) content.getValueHandler();
        TypeDeserializer declared = (TypeDeserializer) content.getTypeHandler();
        return new Jackson3Type(
                this.trees,
                content,
                this.property,
                known,
                declared != null ? declared : Jackson3Beans.typeDeserializer(this.trees, content),
                null);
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
        return (receiver.equals(this.type) ? beans() : new Jackson3Beans(this.trees, receiver, this.property))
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
            new Jackson3Subtypes(this.trees, this.type, this.types)
                    .declared(this.property)
                    .forEach((id, subtype) -> subtypes.put(id, plain(subtype)));
        }
        return subtypes;
    }

    @Override
    public @Nullable JsonType subtype(@Nullable String id) {
        JavaType subtype = new Jackson3Subtypes(this.trees, this.type, Objects.requireNonNull(this.types)).find(id);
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
        return this.rootReader != null
                ? this.trees.read(tree, this.rootReader)
                : this.trees.read(tree, this.deserializer, this.types);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Jackson3Type that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    private Jackson3Beans beans() {
        Jackson3Beans known = this.beans.get();
        if (known == null) {
            known = new Jackson3Beans(this.trees, this.type, this.property);
            this.beans = new SoftReference<>(known);
        }
        return known;
    }

    private List<Object> identity() {
        return Arrays.asList(this.type, this.property != null ? this.property.getMember() : null, this.types != null);
    }

    private JsonType plain(JavaType other) {
        return new Jackson3Type(this.trees, other, this.property, null, null, null);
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
