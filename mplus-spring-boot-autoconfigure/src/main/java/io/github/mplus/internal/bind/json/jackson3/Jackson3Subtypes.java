package io.github.mplus.internal.bind.json.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** The subtypes that Jackson 3 knows for a polymorphic type. */
final class Jackson3Subtypes {

    private final DeserializationContext context;

    private final JavaType base;

    private final TypeDeserializer types;

    Jackson3Subtypes(Jackson3Reader reader, JavaType base, TypeDeserializer types) {
        this.context = reader.context();
        this.base = base;
        this.types = types;
    }

    static boolean isNamedByProperty(TypeDeserializer types) {
        JsonTypeInfo.As place = types.getTypeInclusion();
        return (place == JsonTypeInfo.As.PROPERTY || place == JsonTypeInfo.As.EXISTING_PROPERTY)
                && StringUtils.hasLength(types.getPropertyName());
    }

    Map<String, JavaType> declared(@Nullable BeanProperty property) {
        AnnotatedMember member = property != null ? property.getMember() : null;
        Map<String, JavaType> subtypes = new LinkedHashMap<>();
        for (NamedType named : this.context
                .getConfig()
                .getSubtypeResolver()
                .collectAndResolveSubtypesByTypeId(this.context.getConfig(), member, this.base)) {
            Class<?> subtype = named.getType();
            if (!Modifier.isAbstract(subtype.getModifiers()) && this.base.isTypeOrSuperTypeOf(subtype)) {
                String id =
                        named.hasName() ? named.getName() : Jackson3Dialect.typeId(subtype, this.types, this.context);
                subtypes.put(id != null ? id : subtype.getSimpleName(), specialize(subtype));
            }
        }
        return subtypes;
    }

    @Nullable
    JavaType find(@Nullable String id) {
        JavaType named = id != null ? resolve(id) : null;
        Class<?> subtype = named != null ? named.getRawClass() : this.types.getDefaultImpl();
        return subtype != null && this.base.isTypeOrSuperTypeOf(subtype) ? specialize(subtype) : null;
    }

    private @Nullable JavaType resolve(String id) {
        try {
            return this.types.getTypeIdResolver().typeFromId(this.context, id);
        } catch (Exception ex) {
            return null;
        }
    }

    private JavaType specialize(Class<?> subtype) {
        return this.context.getTypeFactory().constructSpecializedType(this.base, subtype);
    }
}
