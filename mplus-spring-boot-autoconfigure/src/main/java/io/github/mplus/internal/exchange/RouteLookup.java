package io.github.mplus.internal.exchange;

import io.github.mplus.ValueHook;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.routes.Destination;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request has to ask about its application's routes. */
public interface RouteLookup {

    /** Returns whether a request that has not been routed yet is bound for a route that uses mplus. */
    Destination destination(HttpServletRequest request);

    /** Adds the CORS headers that the application's mappings give a request's path, unless the response has them. */
    default void allowOrigin(HttpServletRequest request, HttpServletResponse response) {}

    /** Returns a handler's annotations of a type, nearest first. */
    <A extends Annotation> List<A> annotations(@Nullable Object handler, Class<A> type);

    /** Returns a hook's value for a visit, and runs the hook if need be. Throws if it has refused. */
    @Nullable
    Object provide(Class<? extends ValueHook<?>> hook, Visit visit, InternalPlusPlus pp);
}
