package io.github.mplus.internal.plan;

import io.github.mplus.Bind;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.provided.ProvidedParameter;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.Assert;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/** What a handler declares: on its method, its class and their supertypes. */
public final class Declarations {

    /** The methods through which Spring MVC calls a handler that is an object, or that its own classes call in turn. */
    public static final List<String> ENTRY_POINTS =
            List.of("handleRequest", "handleRequestInternal", "handle", "service");

    private static final Comparator<MergedAnnotation<?>> RUNNING_ORDER = Comparator.<MergedAnnotation<?>>comparingInt(
                    it -> -it.getAggregateIndex())
            .thenComparingInt(Declarations::position);

    private final @Nullable HandlerMethod handler;

    /** The methods that run, which behind a JDK proxy are not the ones that Spring MVC sees. */
    private final List<Method> methods;

    /** Both are nearest first. They are read once, since each search would scan anew. */
    private final List<MergedAnnotation<Annotation>> onClass;

    private final List<List<MergedAnnotation<Annotation>>> onMethods;

    /**
     * Reads a handler.
     *
     * @param type the controller's own class, which a JDK proxy hides from Spring MVC
     */
    public Declarations(HandlerMethod handler, Class<?> type) {
        this(type, List.of(AopUtils.getMostSpecificMethod(handler.getMethod(), type)), handler);
    }

    private Declarations(Class<?> type, List<Method> methods, @Nullable HandlerMethod handler) {
        this.handler = handler;
        this.methods = methods;
        this.onClass = read(type);
        this.onMethods = methods.stream().map(Declarations::read).toList();
    }

    /** Reads a handler that is an object, such as an {@code HttpRequestHandler}. */
    public static Declarations ofObject(Class<?> type) {
        return new Declarations(
                type,
                List.of(ReflectionUtils.getUniqueDeclaredMethods(
                        type, method -> ENTRY_POINTS.contains(method.getName()) && !method.isBridge())),
                null);
    }

    /** Returns the annotations of a type in running order: the class's first, and within each, supertypes first. */
    public <A extends Annotation> List<A> all(Class<A> type) {
        return placed(type).stream().map(Placed::annotation).toList();
    }

    /** Returns the annotations of a type in running order, each with its place. */
    <A extends Annotation> List<Placed<A>> placed(Class<A> type) {
        List<Placed<A>> placed = new ArrayList<>();
        for (MergedAnnotation<Annotation> found : inRunningOrder(this.onClass, type)) {
            placed.add(new Placed<>(type.cast(found.synthesize()), 1 + found.getAggregateIndex()));
        }
        for (List<MergedAnnotation<Annotation>> onMethod : this.onMethods) {
            for (MergedAnnotation<Annotation> found : inRunningOrder(onMethod, type)) {
                placed.add(new Placed<>(type.cast(found.synthesize()), 0));
            }
        }
        return placed;
    }

    /** Returns the annotations of a type as Spring finds them: the method's first, and within each, supertypes last. */
    public <A extends Annotation> List<A> nearestFirst(Class<A> type) {
        List<A> found = onMethods(type);
        addAll(this.onClass, type, found);
        return List.copyOf(found);
    }

    /** Returns the parameters that take a value hook's value. */
    public List<ProvidedParameter> provided() {
        parameters().forEach(this::checkNotHidden);
        return parameters().stream()
                .filter(ProvidedParameter::isProvided)
                .map(ProvidedParameter::new)
                .toList();
    }

    /** Returns the nearest annotation of a type: the method's, or else the class's. */
    <A extends Annotation> @Nullable A nearest(Class<A> type) {
        return CollectionUtils.firstElement(nearestFirst(type));
    }

    /** Returns the method's own {@link Bind}, if any. */
    public @Nullable Bind bindOnMethod() {
        return CollectionUtils.firstElement(onMethods(Bind.class));
    }

    /** Returns the controller method, which a handler that binds a model has. */
    public HandlerMethod handler() {
        return Objects.requireNonNull(this.handler);
    }

    public List<MethodParameter> parameters() {
        return this.handler != null ? List.of(this.handler.getMethodParameters()) : List.of();
    }

    private <A extends Annotation> List<A> onMethods(Class<A> type) {
        List<A> found = new ArrayList<>();
        for (List<MergedAnnotation<Annotation>> onMethod : this.onMethods) {
            addAll(onMethod, type, found);
        }
        return found;
    }

    /** Spring MVC sees only the interface of a JDK proxy, and would bind such a parameter from the request. */
    private void checkNotHidden(MethodParameter seen) {
        Method method = this.methods.get(0);
        if (method.equals(seen.getMethod())) {
            return;
        }
        MethodParameter own = new MethodParameter(method, seen.getParameterIndex());
        String fix = " on parameter " + (seen.getParameterIndex() + 1) + ". Move it to the interface";
        Assert.state(
                ProvidedParameter.isProvided(seen) || !ProvidedParameter.isProvided(own),
                "a JDK proxy hides @Provided" + fix);
        if (Parameters.bindOf(own).isPresent() && !Parameters.bindOf(seen).isPresent()) {
            throw new WiringException.Tolerated("a JDK proxy hides @Bind" + fix);
        }
    }

    private static List<MergedAnnotation<Annotation>> read(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .toList();
    }

    private static <A extends Annotation> void addAll(
            List<MergedAnnotation<Annotation>> annotations, Class<A> type, List<A> found) {
        for (MergedAnnotation<Annotation> annotation : annotations) {
            if (annotation.getType().equals(type)) {
                found.add(type.cast(annotation.synthesize()));
            }
        }
    }

    private static List<MergedAnnotation<Annotation>> inRunningOrder(
            List<MergedAnnotation<Annotation>> annotations, Class<?> type) {
        List<MergedAnnotation<Annotation>> found = new ArrayList<>(annotations);
        found.removeIf(it -> !it.getType().equals(type));
        found.sort(RUNNING_ORDER);
        return found;
    }

    private static int position(MergedAnnotation<?> annotation) {
        if (!(annotation.getSource() instanceof AnnotatedElement element)) {
            return 0;
        }
        return Stream.of(element.getDeclaredAnnotations())
                .map(Annotation::annotationType)
                .toList()
                .indexOf(annotation.getRoot().getType());
    }

    /**
     * An annotation, and how far it is from the handler.
     *
     * @param distance 0 on the method, 1 on its class, and more on a supertype of that
     */
    record Placed<A extends Annotation>(A annotation, int distance) {

        boolean isOnMethod() {
            return this.distance == 0;
        }
    }
}
