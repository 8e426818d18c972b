package io.github.mplus.internal.bind.validation;

import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.SelfValidating;
import io.github.mplus.Violations;
import io.github.mplus.internal.bind.shape.ModelPath;
import io.github.mplus.internal.compat.PrivateMembers;
import io.github.mplus.internal.text.Text;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * Calls every {@link SelfValidating} object that a model holds, inner ones first. It goes by the objects' fields, since
 * setters, deserializers and advice can put one anywhere, and enters only fields that can hold one.
 */
public final class SelfValidation {

    private static final String RULE = "SelfValidation";

    /** Only references by id can nest deeper than a request may. */
    private static final int MAX_DEPTH = 1000;

    /** What a model holds of these is not its own: an upload, a lazy collection with its session, a tree of JSON. */
    private static final List<String> LIBRARIES = List.of(
            "org.springframework.web.",
            "org.springframework.context.",
            "org.springframework.beans.",
            "org.hibernate.",
            "jakarta.",
            "tools.jackson.",
            "com.fasterxml.jackson.");

    private static final Ways NONE = new Ways(false, new Field[0]);

    private final Map<Class<?>, Ways> ways = new ConcurrentHashMap<>();

    /**
     * Validates a model.
     *
     * @throws BindFailure with all that its objects have rejected
     */
    public void validate(Findings findings, PlusPlus pp) {
        if (matters(findings.model())) {
            new Walk(findings, pp).visit(findings.model());
            findings.throwAny(BindFailure.Kind.SELF_VALIDATION);
        }
    }

    private boolean matters(@Nullable Object value) {
        return value != null
                && !(value instanceof String)
                && (value instanceof SelfValidating
                        || !waysInto(value.getClass()).isEmpty());
    }

    private Ways waysInto(Class<?> type) {
        Ways known = this.ways.get(type);
        return known != null ? known : this.ways.computeIfAbsent(type, SelfValidation::find);
    }

    private static Ways find(Class<?> type) {
        if (isLibrarys(type)) {
            return NONE;
        }
        Field[] fields = fields(type).stream()
                .filter(field -> mayHold(ResolvableType.forField(field, type), new HashSet<>())
                        && PrivateMembers.open(
                                        field, field.toString(), "a SelfValidating object in it is not validated")
                                != null)
                .toArray(Field[]::new);
        return new Ways(isContainer(type), fields);
    }

    private static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(
                type,
                fields::add,
                field -> !Modifier.isStatic(field.getModifiers())
                        && field.getName().indexOf('$') < 0
                        && !isJdks(field.getDeclaringClass())
                        && !isLibrarys(field.getDeclaringClass()));
        return fields;
    }

    private static boolean mayHold(ResolvableType type, Set<Class<?>> entered) {
        Class<?> raw = type.toClass();
        if (raw.isArray()) {
            return mayHold(type.getComponentType(), entered);
        }
        if (isJdks(raw)) {
            return (isContainer(raw) || raw == Iterable.class)
                    ? type.getGenerics().length == 0
                            || !entered.add(raw)
                            || Stream.of(type.getGenerics()).anyMatch(it -> mayHold(it, new HashSet<>(entered)))
                    : raw == Object.class || raw.isInterface();
        }
        if (SelfValidating.class.isAssignableFrom(raw)
                || !Modifier.isFinal(raw.getModifiers())
                || isContainer(raw)
                || !entered.add(raw)) {
            return true;
        }
        return !raw.isEnum()
                && fields(raw).stream().anyMatch(field -> mayHold(ResolvableType.forField(field), entered));
    }

    private static boolean isContainer(Class<?> type) {
        return Stream.of(
                        Collection.class,
                        Map.class,
                        Object[].class,
                        Optional.class,
                        AtomicReference.class,
                        Map.Entry.class)
                .anyMatch(it -> it.isAssignableFrom(type));
    }

    private static boolean isJdks(Class<?> type) {
        return type.isPrimitive() || type.getName().startsWith("java.") || type.getClassLoader() == null;
    }

    private static boolean isLibrarys(Class<?> type) {
        return LIBRARIES.stream().anyMatch(type.getName()::startsWith);
    }

    /** Where to look in the objects of one class. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ways(boolean elements, Field[] fields) {

        boolean isEmpty() {
            return !this.elements && this.fields.length == 0;
        }
    }

    /** The self-validation of one model. */
    private final class Walk implements Violations {

        private final Findings findings;

        private final PlusPlus pp;

        private final List<Consumer<ModelPath>> steps = new ArrayList<>();

        /** A model may link a child back to its parent, or hold one object twice. */
        private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>(4));

        Walk(Findings findings, PlusPlus pp) {
            this.findings = findings;
            this.pp = pp;
        }

        void visit(Object value) {
            if (!this.visited.add(value)) {
                return;
            }
            if (this.steps.size() > MAX_DEPTH) {
                throw this.findings.failures().overLimit(Text.TOO_DEEP, MAX_DEPTH);
            }
            Ways into = waysInto(value.getClass());
            if (into.elements()) {
                Containers.forEach(value, this::enter);
                enter(path -> {}, content(value));
            }
            for (Field field : into.fields()) {
                enter(path -> path.property(field.getName()), ReflectionUtils.getField(field, value));
            }
            if (value instanceof SelfValidating self) {
                self.validate(this.pp, this);
            }
        }

        private void enter(Consumer<ModelPath> step, @Nullable Object value) {
            if (value != null && matters(value)) {
                this.steps.add(step);
                visit(value);
                this.steps.remove(this.steps.size() - 1);
            }
        }

        private static @Nullable Object content(Object holder) {
            if (holder instanceof Optional<?> optional) {
                return optional.orElse(null);
            }
            if (holder instanceof AtomicReference<?> reference) {
                return reference.get();
            }
            return holder instanceof Map.Entry<?, ?> entry ? entry.getValue() : null;
        }

        @Override
        public void reject(String field, String message) {
            if (this.findings.room() > 0) {
                ModelPath path = this.findings.path();
                this.steps.forEach(step -> step.accept(path));
                this.findings.add(path.append(field), RULE, message);
            }
        }
    }
}
