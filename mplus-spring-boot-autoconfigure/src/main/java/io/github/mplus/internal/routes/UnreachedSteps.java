package io.github.mplus.internal.routes;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Use;
import io.github.mplus.internal.plan.Declarations;
import io.github.mplus.internal.plan.Planner;
import io.github.mplus.internal.plan.StepBeans;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;

/** Warns of {@link Use}, {@link Before} and {@link After} on beans and methods that Spring MVC does not call itself. */
final class UnreachedSteps {

    private static final Log logger = LogFactory.getLog(UnreachedSteps.class);

    private static final List<Class<? extends Annotation>> STEPS = List.of(Use.class, Before.class, After.class);

    private final ApplicationContext context;

    /** The names of each class's handler methods. They are the same in its supertypes and proxies. */
    private final Map<Class<?>, Set<String>> reached = new HashMap<>();

    private final Set<Class<?>> functions = new LinkedHashSet<>();

    UnreachedSteps(ApplicationContext context) {
        this.context = context;
    }

    void reach(HandlerMethod handler) {
        methodsOf(Planner.controllerOf(handler)).add(handler.getMethod().getName());
    }

    /** Notes a handler that is an object. */
    void reach(Class<?> handler) {
        methodsOf(handler).addAll(Declarations.ENTRY_POINTS);
    }

    /** Notes a function. Whether a router's filter hides it from mplus cannot be seen from outside. */
    void check(HandlerFunction<?> function) {
        this.functions.add(AopProxyUtils.ultimateTargetClass(function));
    }

    void warn() {
        Set<Class<?>> types = new LinkedHashSet<>(this.functions);
        if (this.context.getAutowireCapableBeanFactory() instanceof ConfigurableListableBeanFactory beans) {
            for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
                types.add(StepBeans.classOf(beans, name));
            }
        }
        for (Class<?> type : types) {
            // A generated HTTP client may share a controller's interface.
            boolean foreign =
                    type.getName().startsWith("org.springframework.") || type.isInterface() || Proxy.isProxyClass(type);
            List<String> places = foreign ? List.of() : places(type);
            if (places.isEmpty()) {
                continue;
            }
            logger.warn("The hooks and middleware on " + String.join(", ", places)
                    + (this.functions.contains(type)
                            ? " do not run if a router's filter wraps that function. Use Route.handler"
                            : " do not run, since Spring MVC has not mapped that as a handler. For an Actuator"
                                    + " endpoint, or whatever else it reaches indirectly, use a path group"));
        }
    }

    private Set<String> methodsOf(Class<?> type) {
        return this.reached.computeIfAbsent(ClassUtils.getUserClass(type), key -> new HashSet<>());
    }

    private List<String> places(Class<?> type) {
        Set<String> handlers = this.reached.getOrDefault(type, Set.of());
        Set<String> places = new TreeSet<>();
        if (handlers.isEmpty()
                && hasSteps(MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY))) {
            places.add(type.getName());
        }
        ReflectionUtils.MethodFilter unreached = method -> !handlers.contains(method.getName())
                && method.getDeclaredAnnotations().length > 0
                && hasSteps(MergedAnnotations.from(method));
        try {
            Stream.concat(Stream.of(type), ClassUtils.getAllInterfacesForClassAsSet(type).stream())
                    .forEach(it -> ReflectionUtils.doWithMethods(
                            it, method -> places.add(type.getName() + "#" + method.getName()), unreached));
        } catch (IllegalStateException | LinkageError ex) {
            logger.debug("Cannot look at the methods of " + type.getName(), ex);
        }
        return List.copyOf(places);
    }

    private static boolean hasSteps(MergedAnnotations annotations) {
        return STEPS.stream().anyMatch(annotations::isPresent);
    }
}
