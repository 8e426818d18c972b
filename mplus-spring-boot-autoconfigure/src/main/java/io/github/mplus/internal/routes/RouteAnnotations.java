package io.github.mplus.internal.routes;

import io.github.mplus.internal.plan.Declarations;
import io.github.mplus.internal.plan.Planner;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.web.method.HandlerMethod;

/** The annotations of handlers, each type of which is looked up when a hook first asks for it. */
final class RouteAnnotations {

    private final Map<Key, List<? extends Annotation>> found = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked")
    <A extends Annotation> List<A> of(Object handler, Class<A> type) {
        Key key = handler instanceof HandlerMethod method
                ? new Key(method.getBeanType(), method.getMethod(), type)
                : new Key(AopProxyUtils.ultimateTargetClass(handler), null, type);
        List<? extends Annotation> annotations = this.found.get(key);
        if (annotations == null) {
            Declarations declared = handler instanceof HandlerMethod method
                    ? new Declarations(method, Planner.controllerOf(method))
                    : Declarations.ofObject(key.handler());
            annotations = declared.nearestFirst(type);
            this.found.put(key, annotations);
        }
        return (List<A>) annotations;
    }

    private record Key(Class<?> handler, @Nullable Method method, Class<?> type) {}
}
