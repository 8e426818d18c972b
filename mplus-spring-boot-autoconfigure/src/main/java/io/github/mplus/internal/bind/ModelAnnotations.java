package io.github.mplus.internal.bind;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.github.mplus.Provided;
import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.mvc.BindWarnings;
import io.github.mplus.internal.bind.shape.Property;
import io.github.mplus.internal.bind.shape.Shape;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

/** Warns of annotations in a model that say where a field comes from, but have no effect there. */
public final class ModelAnnotations {

    private static final List<Class<? extends Annotation>> SOURCES =
            List.of(RequestHeader.class, CookieValue.class, Provided.class);

    private static final List<Class<? extends Annotation>> NAMES =
            List.of(RequestParam.class, PathVariable.class, BindParam.class);

    private final Binder binder;

    private final Map<Class<?>, Contents> contents = new ConcurrentHashMap<>();

    public ModelAnnotations(Binder binder) {
        this.binder = binder;
    }

    /** Looks through a route's model, and all classes inside it. The mapper is asked only if there is an annotation. */
    public void check(String route, ModelPlan plan) {
        Type model = plan.declaredType();
        if (this.binder.isPlain(model)) {
            return;
        }
        ResolvableType declared = ResolvableType.forType(model);
        ResolvableType root = declared.toClass() == Optional.class ? declared.getGeneric() : declared;
        Set<Class<?>> nested = new HashSet<>();
        Stream.of(root.isArray() ? new ResolvableType[] {root} : root.getGenerics())
                .forEach(it -> addClasses(it, nested));
        Deque<Class<?>> open = new ArrayDeque<>(nested);
        open.add(root.toClass());
        Set<Class<?>> seen = new HashSet<>();
        List<Marked> marked = new ArrayList<>();
        while (!open.isEmpty()) {
            Class<?> type = open.remove();
            if (type.getClassLoader() != null && seen.add(type)) {
                Contents found = this.contents.computeIfAbsent(type, ModelAnnotations::read);
                marked.addAll(found.marked());
                nested.addAll(found.classes());
                open.addAll(found.classes());
                open.addAll(found.subtypes());
            }
        }
        marked.forEach(field -> check(field, route, plan, nested.contains(field.owner())));
    }

    private void check(Marked field, String route, ModelPlan plan, boolean nested) {
        Type model = plan.isDropIn() ? null : plan.declaredType();
        BindWarnings warnings = this.binder.mvc().warnings();
        String place = route + " (" + field.owner().getSimpleName() + "." + field.javaName() + ")";
        if (NAMES.contains(field.annotation())) {
            Property property = model != null ? find(this.binder.shapeOf(field.owner()), field) : null;
            if (property != null && !property.name().equalsIgnoreCase(field.name()) && !isVariableInJava(field)) {
                warnings.add(BindWarnings.Kind.OTHER_NAME, place);
            }
            return;
        }
        Property property =
                model != null && !nested ? find(this.binder.model(model, false).shape(), field) : null;
        FieldSource source = property != null ? property.source() : null;
        Class<?> view = plan.view();
        if (property != null && property.shape() == null) {
            warnings.add(BindWarnings.Kind.HIDDEN_SOURCE, place);
        } else if (source == null) {
            warnings.add(BindWarnings.Kind.IGNORED_SOURCE, place);
        } else if (source.kind() == FieldSource.Kind.NOWHERE) {
            warnings.add(BindWarnings.Kind.UNFILLED, place);
        } else if (view != null && !source.views().test(view)) {
            warnings.add(BindWarnings.Kind.HIDDEN_SOURCE, place);
        }
    }

    private static boolean isVariableInJava(Marked field) {
        return field.annotation() == PathVariable.class && field.name().equals(field.javaName());
    }

    private static @Nullable Property find(@Nullable Shape shape, Marked field) {
        return Stream.ofNullable(shape)
                .flatMap(it -> it.properties().stream())
                .filter(it ->
                        it.javaName().equals(field.javaName()) && field.owner().isAssignableFrom(it.owner()))
                .findFirst()
                .orElse(null);
    }

    private static Contents read(Class<?> type) {
        Contents found = new Contents(new ArrayList<>(), new HashSet<>(), new HashSet<>());
        try {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                Annotation[][] annotations = constructor.getParameterAnnotations();
                for (int i = 0; i < annotations.length; i++) {
                    if (annotations[i].length > 0) {
                        mark(type, nameOf(constructor, i), annotations[i], found);
                    }
                }
            }
            ReflectionUtils.doWithFields(
                    type,
                    field -> {
                        mark(type, field.getName(), field.getAnnotations(), found);
                        addClasses(ResolvableType.forField(field, type), found.classes());
                    },
                    field -> !Modifier.isStatic(field.getModifiers())
                            && !field.isSynthetic()
                            && field.getDeclaringClass().getClassLoader() != null);
            Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Stream::of).forEach(found.subtypes()::add);
            Stream.ofNullable(type.getAnnotation(JsonSubTypes.class))
                    .flatMap(it -> Stream.of(it.value()))
                    .forEach(it -> found.subtypes().add(it.value()));
        } catch (LinkageError | RuntimeException ex) {
            LogFactory.getLog(ModelAnnotations.class).debug("Cannot look into " + type.getName(), ex);
        }
        return found;
    }

    private static String nameOf(Constructor<?> constructor, int index) {
        String[] names = new DefaultParameterNameDiscoverer().getParameterNames(constructor);
        return names != null && index < names.length && names[index] != null ? names[index] : "#" + index;
    }

    private static void mark(Class<?> owner, String javaName, Annotation[] declared, Contents found) {
        for (Annotation annotation : declared) {
            if (annotation.annotationType().getName().startsWith("jakarta.")) {
                continue;
            }
            MergedAnnotations.from(annotation).stream().forEach(it -> {
                String name = NAMES.contains(it.getType()) ? it.getString(MergedAnnotation.VALUE) : "";
                if (SOURCES.contains(it.getType()) || !name.isEmpty()) {
                    found.marked().add(new Marked(owner, javaName, it.getType(), name));
                }
            });
        }
    }

    private static void addClasses(ResolvableType type, Set<Class<?>> classes) {
        if (type.isArray()) {
            addClasses(type.getComponentType(), classes);
        } else if (classes.add(type.toClass()) || type.getType() instanceof ParameterizedType) {
            Stream.of(type.getGenerics())
                    .filter(it -> !(it.getType() instanceof TypeVariable))
                    .forEach(it -> addClasses(it, classes));
        }
    }

    /** An annotation on a field or on a constructor's parameter, with the name that it gives, if any. */
    private record Marked(Class<?> owner, String javaName, Class<?> annotation, String name) {}

    /** What a class has: its annotations, the classes of its fields, and its subtypes. */
    private record Contents(List<Marked> marked, Set<Class<?>> classes, Set<Class<?>> subtypes) {}
}
