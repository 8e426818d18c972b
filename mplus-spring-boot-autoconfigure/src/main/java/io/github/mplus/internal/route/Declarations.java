package io.github.mplus.internal.route;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.method.HandlerMethod;

/** What a controller method declares, on itself, its class and their supertypes. */
public final class Declarations {

    private final HandlerMethod handler;

    private final MergedAnnotations onClass;

    private final MergedAnnotations onMethod;

    /**
     * Reads a handler.
     *
     * @param type the controller's own class, which a JDK proxy hides from Spring MVC
     */
    public Declarations(HandlerMethod handler, Class<?> type) {
        this.handler = handler;
        this.onClass = MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        this.onMethod = MergedAnnotations.from(
                AopUtils.getMostSpecificMethod(handler.getMethod(), type),
                MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
    }

    /** Returns whether a parameter takes {@link PlusPlus}, or one of the interfaces that it is made of. */
    public static boolean isPlusPlus(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return type.isInterface() && type.isAssignableFrom(PlusPlus.class);
    }

    /** Returns a parameter's {@link Bind}, which may be on an annotation of the application's. */
    public static MergedAnnotation<Bind> bindOf(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).get(Bind.class);
    }

    /** Returns the annotations of a type in running order: the class's first, and within each, supertypes first. */
    public <A extends Annotation> List<A> all(Class<A> type) {
        Comparator<MergedAnnotation<A>> order = Comparator.<MergedAnnotation<A>>comparingInt(
                        it -> -it.getAggregateIndex())
                .thenComparingInt(Declarations::position);
        return Stream.of(this.onClass, this.onMethod)
                .filter(annotations -> annotations.isPresent(type))
                .flatMap(annotations -> annotations.stream(type).sorted(order))
                .map(MergedAnnotation::synthesize)
                .toList();
    }

    /** Returns the method's own {@link Bind}, if any. */
    public @Nullable Bind bindOnMethod() {
        return this.onMethod
                .get(Bind.class)
                .synthesize(MergedAnnotation::isPresent)
                .orElse(null);
    }

    public HandlerMethod handler() {
        return this.handler;
    }

    public List<MethodParameter> parameters() {
        return List.of(this.handler.getMethodParameters());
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
}
