package io.github.mplus.internal.bind;

import io.github.mplus.SelfValidating;
import io.github.mplus.internal.bind.validation.ConstraintTypes;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/**
 * Confirms that a model is so ordinary that none of start-up's checks can fail for it. Having the mapper describe it,
 * which is most of what a route costs at start-up, can then wait for its first request, as it does in plain Spring.
 */
final class PlainModels {

    private static final List<Class<?>> COLLECTIONS = List.of(List.class, Set.class, Collection.class);

    private static final List<String> KNOWN_ANNOTATIONS =
            List.of("jakarta.validation.", "org.hibernate.validator.", "io.swagger.", "org.jspecify.", "java.lang.");

    private final Map<Type, Boolean> verdicts = new ConcurrentHashMap<>();

    /** Returns {@code false} for a type that cannot be a model, and also if this cannot tell. */
    boolean confirms(Type model) {
        return this.verdicts.computeIfAbsent(model, type -> {
            try {
                return type instanceof Class<?> bean && isBean(bean, new HashSet<>());
            } catch (RuntimeException | LinkageError ex) {
                return false;
            }
        });
    }

    private static boolean isValue(Type type, Set<Class<?>> seen) {
        if (type instanceof ParameterizedType generic) {
            return COLLECTIONS.contains(generic.getRawType()) && isValue(generic.getActualTypeArguments()[0], seen);
        }
        return type instanceof Class<?> plain && (isScalar(plain) || isBean(plain, seen));
    }

    private static boolean isScalar(Class<?> type) {
        return type.isEnum()
                ? hasKnownAnnotations(type)
                        && haveKnownAnnotations(type.getDeclaredMethods())
                        && haveKnownAnnotations(type.getDeclaredFields())
                : type.getClassLoader() == null && BeanUtils.isSimpleValueType(type);
    }

    private static boolean isBean(Class<?> type, Set<Class<?>> seen) {
        if (!seen.add(type)) {
            return true;
        }
        boolean creatable =
                type.isRecord() || (ClassUtils.hasConstructor(type) && !Modifier.isAbstract(type.getModifiers()));
        if (!creatable || type.getClassLoader() == null || type.getTypeParameters().length > 0) {
            return false;
        }
        for (Class<?> owner = type; owner != Object.class && owner != Record.class; owner = owner.getSuperclass()) {
            if (owner.getClassLoader() == null || !hasPlainMembers(owner, seen)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasPlainMembers(Class<?> type, Set<Class<?>> seen) {

        if (!hasKnownAnnotations(type)
                || !Stream.of(type.getInterfaces())
                        .allMatch(it -> it == Serializable.class || it == SelfValidating.class)
                || !haveKnownAnnotations(type.getDeclaredMethods())
                || !haveKnownAnnotations(type.getDeclaredConstructors())
                || !Stream.of(type.getDeclaredConstructors())
                        .flatMap(it -> Stream.of(it.getParameterAnnotations()))
                        .allMatch(PlainModels::areKnown)) {
            return false;
        }
        Map<String, Type> fields = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())
                    && (fields.put(folded(field.getName()), field.getGenericType()) != null
                            || !hasKnownAnnotations(field)
                            || ConstraintTypes.isUnusual(field)
                            || !isValue(field.getGenericType(), seen))) {
                return false;
            }
        }
        return !fields.isEmpty() && Stream.of(type.getDeclaredMethods()).allMatch(method -> fitsField(method, fields));
    }

    /** A setter that is overloaded, or has no field, makes a property of its own. */
    private static boolean fitsField(Method method, Map<String, Type> fields) {
        return !method.getName().startsWith("set")
                || method.getParameterCount() != 1
                || method.getGenericParameterTypes()[0].equals(
                        fields.get(folded(method.getName().substring(3))));
    }

    /** A naming strategy may give two such fields one name. */
    private static String folded(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static boolean haveKnownAnnotations(AnnotatedElement[] elements) {
        for (AnnotatedElement element : elements) {
            if (!hasKnownAnnotations(element)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasKnownAnnotations(AnnotatedElement element) {
        return areKnown(element.getDeclaredAnnotations());
    }

    private static boolean areKnown(Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (KNOWN_ANNOTATIONS.stream().noneMatch(annotation.annotationType().getName()::startsWith)) {
                return false;
            }
        }
        return true;
    }
}
