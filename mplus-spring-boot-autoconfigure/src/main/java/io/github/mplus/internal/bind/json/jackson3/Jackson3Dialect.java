package io.github.mplus.internal.bind.json.jackson3;

import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.util.NameTransformer;

/** The questions that Jackson 3 wants put differently from Jackson 2. Not derived for Jackson 2. */
final class Jackson3Dialect {

    private static final boolean HAS_CONVERTER = ClassUtils.isPresent(
            "org.springframework.http.converter.AbstractJacksonHttpMessageConverter",
            Jackson3Dialect.class.getClassLoader());

    private Jackson3Dialect() {}

    static ObjectMapper defaultMapper() {
        return JsonMapper.builder().findAndAddModules().build();
    }

    static @Nullable ObjectMapper mapperOf(HttpMessageConverter<?> converter) {
        return HAS_CONVERTER && converter instanceof AbstractJacksonHttpMessageConverter<?> jackson
                ? jackson.getMapper()
                : null;
    }

    static boolean hasMapperFor(Class<?> type, HttpMessageConverter<?> converter) {
        return !((AbstractJacksonHttpMessageConverter<?>) converter)
                .getMappersForType(type)
                .isEmpty();
    }

    static ObjectMapper copy(ObjectMapper mapper, ValueSerializerModifier modifier) {
        return mapper.rebuild()
                .addModule(new SimpleModule("mplus").setSerializerModifier(modifier))
                .build();
    }

    static boolean isOwn(Throwable ex) {
        return ex instanceof JacksonException;
    }

    /** Returns the names and indexes that lead to a fault. */
    static List<Object> path(Throwable ex) {
        return ex instanceof JacksonException mapping
                ? mapping.getPath().stream()
                        .map(step -> step.getPropertyName() != null
                                ? step.getPropertyName()
                                : (Object) Math.max(0, step.getIndex()))
                        .toList()
                : List.of();
    }

    static BeanDescription asRead(JavaType type, DeserializationContext context) {
        return context.introspectBeanDescription(type);
    }

    static BeanDescription asWritten(JavaType type, ObjectMapper mapper) {
        ClassIntrospector introspector = mapper.serializationConfig().classIntrospectorInstance();
        return introspector.introspectForSerialization(type, introspector.introspectClassAnnotations(type));
    }

    static @Nullable TypeDeserializer typeDeserializer(JavaType type, DeserializationContext context) {
        return context.findTypeDeserializer(type);
    }

    static @Nullable String typeId(Class<?> subtype, TypeDeserializer types, DeserializationContext context) {
        return types.getTypeIdResolver().idFromValueAndType(context, null, subtype);
    }

    static @Nullable NameTransformer unwrapping(AnnotatedMember member, DeserializationContext context) {
        return context.getAnnotationIntrospector().findUnwrappingNameTransformer(context.getConfig(), member);
    }

    static boolean hasObjectId(BeanDeserializerBase bean, DeserializationContext context) {
        return bean.getObjectIdReader(context) != null;
    }

    static String rootName(JavaType type, DeserializationContext context) {
        return context.findRootName(type).getSimpleName();
    }

    static Annotation[] annotations(AnnotatedMember member) {
        return member.annotations().toArray(Annotation[]::new);
    }
}
