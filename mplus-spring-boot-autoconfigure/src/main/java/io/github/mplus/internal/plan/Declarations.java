package io.github.mplus.internal.plan;

import io.github.mplus.Bind;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.provided.ProvidedParameter;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/** What a handler declares: on its method, its class and their supertypes. */
public final class Declarations {

    /** The methods through which Spring MVC calls a handler that is an object, or that its own classes call in turn. */
    public static final List<String> ENTRY_POINTS =
            List.of("handleRequest", "handleRequestInternal", "handle", "service");

    private final @Nullable HandlerMethod handler;

    /** The methods that run, which behind a JDK proxy are not the ones that Spring MVC sees. */
    private final List<Method> methods;

    private final MergedAnnotations onClass;

    private final List<MergedAnnotations> onMethods;

    /** The types of all those annotations. Most of what is asked for is absent, and each search would scan anew. */
    private final Set<Class<?>> present = new HashSet<>();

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
        this.onClass = MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        this.onMethods = methods.stream()
                .map(method -> MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY))
                .toList();
        this.onClass.forEach(it -> this.present.add(it.getType()));
        this.onMethods.forEach(annotations -> annotations.forEach(it -> this.present.add(it.getType())));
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
        if (!mayHave(type)) {
            return List.of();
        }
        return Stream.concat(
                        inRunningOrder(this.onClass, type)
                                .map(it -> new Placed<>(it.synthesize(), 1 + it.getAggregateIndex())),
                        this.onMethods.stream()
                                .flatMap(annotations -> inRunningOrder(annotations, type))
                                .map(it -> new Placed<>(it.synthesize(), 0)))
                .toList();
    }

    /** Returns the annotations of a type as Spring finds them: the method's first, and within each, supertypes last. */
    public <A extends Annotation> List<A> nearestFirst(Class<A> type) {
        return Stream.concat(this.onMethods.stream(), Stream.of(this.onClass))
                .flatMap(annotations -> annotations.stream(type))
                .map(MergedAnnotation::synthesize)
                .toList();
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
        if (!mayHave(type)) {
            return null;
        }
        return Stream.concat(this.onMethods.stream(), Stream.of(this.onClass))
                .flatMap(annotations -> annotations.get(type).synthesize(MergedAnnotation::isPresent).stream())
                .findFirst()
                .orElse(null);
    }

    /** Returns the method's own {@link Bind}, if any. */
    public @Nullable Bind bindOnMethod() {
        if (!mayHave(Bind.class)) {
            return null;
        }
        return this.onMethods.stream()
                .flatMap(annotations -> annotations.get(Bind.class).synthesize(MergedAnnotation::isPresent).stream())
                .findFirst()
                .orElse(null);
    }

    /** Returns the controller method, which a handler that binds a model has. */
    public HandlerMethod handler() {
        return Objects.requireNonNull(this.handler);
    }

    public List<MethodParameter> parameters() {
        return this.handler != null ? List.of(this.handler.getMethodParameters()) : List.of();
    }

    private boolean mayHave(Class<? extends Annotation> type) {
        return this.present.contains(type);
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

    private static <A extends Annotation> Stream<MergedAnnotation<A>> inRunningOrder(
            MergedAnnotations annotations, Class<A> type) {
        if (!annotations.isPresent(type)) {
            return Stream.empty();
        }
        return annotations.stream(type)
                .sorted(Comparator.<MergedAnnotation<A>>comparingInt(it -> -it.getAggregateIndex())
                        .thenComparingInt(Declarations::position));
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
