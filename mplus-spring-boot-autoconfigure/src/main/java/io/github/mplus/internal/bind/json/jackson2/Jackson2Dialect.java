package io.github.mplus.internal.bind.json.jackson2;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;

/** The questions that Jackson 2 wants put differently from Jackson 3. */
final class Jackson2Dialect {

    private Jackson2Dialect() {}

    static ObjectMapper defaultMapper() {
        return JsonMapper.builder()
                .findAndAddModules()
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .build();
    }

    @SuppressWarnings("removal")
    static @Nullable ObjectMapper mapperOf(HttpMessageConverter<?> converter) {
        return converter instanceof AbstractJackson2HttpMessageConverter jackson ? jackson.getObjectMapper() : null;
    }

    @SuppressWarnings("removal")
    static boolean hasMapperFor(Class<?> type, HttpMessageConverter<?> converter) {
        return !((AbstractJackson2HttpMessageConverter) converter)
                .getObjectMappersForType(type)
                .isEmpty();
    }

    /** Returns a copy for writing. The mapper's own {@code copy} throws for a subclass. */
    static ObjectMapper copy(ObjectMapper mapper, BeanSerializerModifier modifier) {
        return new ObjectMapper(
                        mapper.getFactory(), ((DefaultSerializerProvider) mapper.getSerializerProvider()).copy(), null)
                .setConfig(mapper.getSerializationConfig())
                .setSerializerFactory(mapper.getSerializerFactory().withSerializerModifier(modifier));
    }

    static boolean isOwn(Throwable ex) {
        return ex instanceof JacksonException;
    }

    /** Returns the names and indexes that lead to a fault. */
    static List<Object> path(Throwable ex) {
        return ex instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step -> step.getFieldName() != null
                                ? step.getFieldName()
                                : (Object) Math.max(0, step.getIndex()))
                        .toList()
                : List.of();
    }

    static BeanDescription asRead(JavaType type, DeserializationContext context) {
        return context.getConfig().introspect(type);
    }

    static BeanDescription asWritten(JavaType type, ObjectMapper mapper) {
        return mapper.getSerializationConfig().introspect(type);
    }

    static @Nullable TypeDeserializer typeDeserializer(JavaType type, DeserializationContext context)
            throws IOException {
        return context.getConfig().findTypeDeserializer(type);
    }

    static @Nullable String typeId(Class<?> subtype, TypeDeserializer types, DeserializationContext context) {
        return types.getTypeIdResolver().idFromValueAndType(null, subtype);
    }

    static @Nullable NameTransformer unwrapping(AnnotatedMember member, DeserializationContext context) {
        return context.getAnnotationIntrospector().findUnwrappingNameTransformer(member);
    }

    static boolean hasObjectId(BeanDeserializerBase bean, DeserializationContext context) {
        return bean.getObjectIdReader() != null;
    }

    static String rootName(JavaType type, DeserializationContext context) {
        return context.getConfig().findRootName(type).getSimpleName();
    }

    @SuppressWarnings("deprecation")
    static Annotation[] annotations(AnnotatedMember member) {
        return StreamSupport.stream(member.annotations().spliterator(), false).toArray(Annotation[]::new);
    }
}
