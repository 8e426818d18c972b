package io.github.mplus;

import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** What a route declares, what its hooks provide and how it has ended, as part of {@link PlusPlus}. */
public interface RouteOperations {

    /**
     * Returns the route's annotations of a type, nearest first: the method's, then the class's. They are merged as
     * Spring merges them, and include repeated ones and those of supertypes. The list is unmodifiable, and empty on a
     * functional route and in a filter.
     */
    default <A extends Annotation> List<A> annotations(Class<A> type) {
        throw ForeignImplementation.lacks("annotations", this);
    }

    /** Returns the nearest of {@link #annotations(Class)}, if any. */
    default <A extends Annotation> @Nullable A annotation(Class<A> type) {
        List<A> all = annotations(type);
        return all.isEmpty() ? null : all.get(0);
    }

    /**
     * Returns the controller method that serves the request, or {@code null}, as on a functional route or in a filter.
     *
     * @since 1.2.0
     */
    default @Nullable HandlerMethod handlerMethod() {
        throw ForeignImplementation.lacks("handlerMethod", this);
    }

    /**
     * Returns the route's path pattern, such as <code>/orders/{id}</code>, or {@code null} before there is a route.
     *
     * @since 1.2.0
     */
    default @Nullable String pattern() {
        throw ForeignImplementation.lacks("pattern", this);
    }

    /**
     * Returns the value of a hook, and runs the hook if it has not run. If the hook refuses, this throws, and the
     * request stays refused even if that is caught. A checked exception of the hook's passes the caller inside an
     * {@link java.lang.reflect.UndeclaredThrowableException}.
     */
    default <T extends @Nullable Object> T provided(Class<? extends ValueHook<T>> hook) {
        throw ForeignImplementation.lacks("provided", this);
    }

    /**
     * Returns what the handler has returned or given to {@link PlusPlus#json(Object, int)}, before any advice or
     * envelope. Of a {@code ResponseEntity} that is the body, and of asynchronous work its result.
     *
     * @return {@code null} until then, and for any other reply
     */
    default @Nullable Object result() {
        throw ForeignImplementation.lacks("result", this);
    }

    /** Returns the exception that has ended the route, if any, also if it has been answered. */
    default @Nullable Throwable failure() {
        throw ForeignImplementation.lacks("failure", this);
    }
}
