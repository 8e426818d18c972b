package io.github.mplus.internal.bind.json.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.Nulls;
import io.github.mplus.internal.bind.json.JsonEdits;
import io.github.mplus.internal.bind.json.JsonFailure;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonNumber;
import io.github.mplus.internal.bind.json.JsonTokens;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.compat.JacksonNames;
import java.lang.annotation.Annotation;
import java.lang.ref.SoftReference;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanAsArrayBuilderDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Describes a type by the deserializer that Jackson 3 has resolved for it, so that the two cannot disagree. */
final class Jackson3Type implements JsonType {

    private final Jackson3Reader reader;

    private final JavaType type;

    private final @Nullable BeanProperty property;

    private final ValueDeserializer<?> deserializer;

    private final @Nullable TypeDeserializer types;

    private final Role role;

    private volatile @Nullable Kind kind;

    /** Introspection is slow, and is needed only while shapes are made, so memory may have it back. */
    private volatile SoftReference<Jackson3Beans> beans = new SoftReference<>(null);

    Jackson3Type(Jackson3Reader reader, JavaType type) {
        this(reader, type, null, null, Jackson3Beans.typeDeserializer(reader, type), Role.ROOT);
    }

    Jackson3Type(
            Jackson3Reader reader,
            JavaType type,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> deserializer,
            @Nullable TypeDeserializer types,
            Role role) {
        this.reader = reader;
        this.type = type;
        this.property = property;
        this.deserializer = deserializer != null ? deserializer : Jackson3Beans.deserializer(reader, type, property);
        this.types = types;
        this.role = role;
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
            if (bean instanceof BeanAsArrayDeserializer
                    || bean instanceof BeanAsArrayBuilderDeserializer
                    || beans().hasExternalIds(bean)) {
                return Kind.CUSTOM;
            }
            return !isCreatable() && delegate() != null ? Kind.WRAPPER : Kind.OBJECT;
        }
        ValueDeserializer<?> found = Jackson3ConvertedValues.within(this.deserializer);
        if (!Jackson3ConvertedValues.isJacksons(found) || found instanceof StdConvertingDeserializer) {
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
    public boolean isReference() {
        return this.type.isReferenceType();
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
                this.reader,
                content,
                this.property,
                known,
                declared != null ? declared : Jackson3Beans.typeDeserializer(this.reader, content),
                Role.CONTENT);
    }

    @Override
    public @Nullable JsonType key() {
        JavaType key = this.type.getKeyType();
        try {
            boolean standard = key.getValueHandler() == null
                    && Jackson3ConvertedValues.isJacksons(
                            this.reader.context().findKeyDeserializer(key, this.property));
            return standard ? plain(key) : null;
        } catch (JacksonException ex) {
            throw new IllegalStateException(ex.getMessage(), ex);
        }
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
        return (receiver.equals(this.type) ? beans() : new Jackson3Beans(this.reader, receiver, this.property))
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
        Class<?> scalar =
                Jackson3Beans.scalarCreator(((BeanDeserializerBase) this.deserializer).getValueInstantiator());
        return scalar != null ? plain(this.reader.mapper().constructType(scalar)) : null;
    }

    @Override
    public boolean isCreatable() {
        if (this.deserializer instanceof BeanDeserializerBase bean) {
            return bean.getValueInstantiator().canCreateUsingDefault()
                    || bean.getValueInstantiator().canCreateFromObjectWith();
        }
        return this.types != null
                || !(Jackson3ConvertedValues.within(this.deserializer) instanceof AbstractDeserializer);
    }

    @Override
    public boolean hasCreatorFor(Object tree) {
        if (!(this.deserializer instanceof BeanDeserializerBase bean)) {
            return JacksonNames.isEnumCreator(Jackson3ConvertedValues.within(this.deserializer));
        }
        ValueInstantiator maker = bean.getValueInstantiator();
        if (tree instanceof JsonNumber number) {
            return number.isInteger()
                    ? maker.canCreateFromBigInteger()
                    : maker.canCreateFromBigDecimal() || maker.canCreateFromDouble();
        }
        return (tree instanceof String && maker.canCreateFromString())
                || (tree instanceof Boolean && maker.canCreateFromBoolean())
                || (tree instanceof Integer && maker.canCreateFromInt())
                || (tree instanceof Number && (maker.canCreateFromLong() || maker.canCreateFromBigInteger()));
    }

    @Override
    public boolean takesSingleValue() {
        Boolean own = format().getFeature(JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        return own != null ? own : this.reader.config().isEnabled(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
    }

    @Override
    public boolean hasNullRule() {
        PropertyMetadata rules = this.property != null ? this.property.getMetadata() : PropertyMetadata.STD_OPTIONAL;
        Nulls rule = this.role == Role.CONTENT ? rules.getContentNulls() : rules.getValueNulls();
        return rule == Nulls.FAIL || rule == Nulls.SKIP || rule == Nulls.AS_EMPTY;
    }

    @Override
    public @Nullable String rootName() {
        return this.reader.unwrapsRoot() ? Jackson3Dialect.rootName(this.type, this.reader.context()) : null;
    }

    @Override
    public String typeProperty() {
        return Objects.requireNonNull(this.types).getPropertyName();
    }

    @Override
    public Map<String, JsonType> subtypes() {
        Map<String, JsonType> subtypes = new LinkedHashMap<>();
        if (this.types != null) {
            new Jackson3Subtypes(this.reader, this.type, this.types)
                    .declared(this.property)
                    .forEach((id, subtype) -> subtypes.put(id, plain(subtype)));
        }
        return subtypes;
    }

    @Override
    public @Nullable JsonType subtype(@Nullable String id) {
        JavaType subtype = new Jackson3Subtypes(this.reader, this.type, Objects.requireNonNull(this.types)).find(id);
        return subtype != null ? plain(subtype) : null;
    }

    @Override
    public Annotation[] annotations() {
        AnnotatedMember member = this.property != null ? this.property.getMember() : null;
        return member != null ? Jackson3Dialect.annotations(member) : new Annotation[0];
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> annotation) {
        return this.property != null ? this.property.getAnnotation(annotation) : null;
    }

    @Override
    public JsonFormat.Value format() {
        DeserializationConfig config = this.reader.config();
        JsonFormat.Value format = this.property != null
                ? this.property.findPropertyFormat(config, rawClass())
                : config.getDefaultPropertyFormat(rawClass());
        return format != null ? format : JsonFormat.Value.empty();
    }

    @Override
    public TimeZone zone() {
        return this.reader.config().getTimeZone();
    }

    @Override
    public Locale locale() {
        return this.reader.config().getLocale();
    }

    @Override
    public @Nullable SimpleDateFormat dateFormat() {
        return this.reader.config().getDateFormat() instanceof SimpleDateFormat format
                ? (SimpleDateFormat) format.clone()
                : null;
    }

    @Override
    public @Nullable Object read(Object tree, @Nullable Class<?> view) {
        return read(tree, this.reader.context(this.reader.config(view)));
    }

    @Override
    public @Nullable Object read(JsonTokens tokens, JsonEdits edits, @Nullable Class<?> view) {
        Jackson3Context context = this.reader.context(this.reader.config(view));
        return read(new Jackson3Parser(((Jackson3Tokens) tokens).parser(), edits, context), context);
    }

    @Override
    public boolean isExcused(Object tree) {
        DeserializationConfig unaided = this.reader.withoutHandlers();
        if (unaided == null) {
            return false;
        }
        try {
            read(tree, this.reader.context(unaided));
            return false;
        } catch (JsonFailure ex) {
            return ask(tree) != null;
        }
    }

    private @Nullable Object read(Object tree, Jackson3Context context) {
        try {
            return read(Jackson3Reader.open(tree, context), context);
        } catch (JacksonException ex) {
            throw Jackson3Engine.failure(ex);
        }
    }

    /** Tokens are left over if a deserializer has taken the start of an object for its value. */
    private @Nullable Object read(JsonParser parser, Jackson3Context blank) {
        Jackson3Context context = blank.reading(parser);
        try {
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                return this.deserializer.getNullValue(context);
            }
            Object value = this.types == null
                    ? this.deserializer.deserialize(parser, context)
                    : this.deserializer.deserializeWithType(parser, context, this.types);
            Assert.state(parser.nextToken() == null, "The deserializer left a part of its value unread");
            if (this.role == Role.ROOT) {
                context.checkUnresolvedObjectId();
            }
            return value;
        } catch (Exception ex) {
            throw Jackson3Engine.failure(ex);
        }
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
            known = new Jackson3Beans(this.reader, this.type, this.property);
            this.beans = new SoftReference<>(known);
        }
        return known;
    }

    private List<Object> identity() {
        return Arrays.asList(this.type, this.property != null ? this.property.getMember() : null, this.types != null);
    }

    private JsonType plain(JavaType other) {
        return new Jackson3Type(this.reader, other, this.property, null, null, Role.CONTENT);
    }

    private @Nullable JavaType delegate() {
        if (!(this.deserializer instanceof BeanDeserializerBase bean)) {
            return null;
        }
        ValueInstantiator maker = bean.getValueInstantiator();
        if (maker.canCreateUsingDelegate()) {
            return maker.getDelegateType(this.reader.config());
        }
        return maker.canCreateUsingArrayDelegate() ? maker.getArrayDelegateType(this.reader.config()) : null;
    }

    /** Where in a document the type stands. */
    enum Role {
        ROOT,
        PROPERTY,
        CONTENT
    }
}
