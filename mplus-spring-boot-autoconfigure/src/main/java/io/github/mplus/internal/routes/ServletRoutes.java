package io.github.mplus.internal.routes;

import io.github.mplus.Route;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.plan.Planner;
import io.github.mplus.internal.plan.WiringException;
import io.github.mplus.internal.support.Steps;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/**
 * The routes of the {@code DispatcherServlet} that has one application context. Their plans are made at its start or,
 * for a handler that is registered later, at its first request.
 */
final class ServletRoutes {

    private static final Log logger = LogFactory.getLog(ServletRoutes.class);

    private final Planner planner;

    private final PathPatternParser parser;

    private final PathGroups groups;

    private final Supplier<List<HandlerAdapter>> adapters = SingletonSupplier.of(() -> beans(HandlerAdapter.class));

    private final Supplier<List<HandlerMapping>> mappings = SingletonSupplier.of(() -> beans(HandlerMapping.class));

    private final Map<Class<?>, Map<Method, Plan>> ofMethods = new ConcurrentHashMap<>();

    private final Map<Class<?>, Plan> ofObjects = new ConcurrentHashMap<>();

    private final Map<Route, Plan> ofFunctions = new ConcurrentHashMap<>();

    private final List<Endpoint> endpoints = new ArrayList<>();

    private final EndpointIndex index = new EndpointIndex();

    private final IdleSkips idleSkips = new IdleSkips();

    ServletRoutes(Planner planner, PathPatternParser parser, PathGroups groups) {
        this.planner = planner;
        this.parser = parser;
        this.groups = groups;
    }

    /**
     * Plans every route, and warns of steps that none of them runs.
     *
     * @param mistakes hears of each controller method or function that cannot work
     */
    void load(Consumer<WiringException> mistakes) {
        UnreachedSteps unreached = new UnreachedSteps(this.planner.context());
        mappings().forEach(mapping -> load(mapping, unreached, mistakes));
        unreached.warn();
        this.idleSkips.warn();
    }

    private void load(Object mapping, UnreachedSteps unreached, Consumer<WiringException> mistakes) {
        if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
            annotated.getHandlerMethods().forEach((info, handler) -> {
                unreached.reach(handler);
                attempt(() -> add(info, handler), mistakes);
            });
        } else if (mapping instanceof RouterFunctionMapping functional && functional.getRouterFunction() != null) {
            functional.getRouterFunction().accept(new FunctionalEndpoints((pattern, methods, function) -> {
                if (function instanceof Route.Handler handler) {
                    attempt(() -> add(pattern, methods, handler), mistakes);
                } else {
                    unreached.check(function);
                }
            }));
        } else if (mapping instanceof AbstractUrlHandlerMapping byUrl) {
            Map<String, Object> handlers = new LinkedHashMap<>(byUrl.getHandlerMap());
            handlers.computeIfAbsent("/", pattern -> byUrl.getRootHandler());
            handlers.computeIfAbsent("/**", pattern -> byUrl.getDefaultHandler());
            handlers.forEach(
                    (pattern, handler) -> attempt(() -> add(pattern, handler, unreached), ServletRoutes::warn));
        } else if (mapping instanceof Iterable<?> delegates) {
            // Spring Data REST keeps its mappings inside one bean.
            delegates.forEach(delegate -> load(delegate, unreached, ServletRoutes::warn));
        }
    }

    static void warn(WiringException mistake) {
        logger.warn(mistake.getMessage() + ". Until then, requests to it fail");
    }

    Planner planner() {
        return this.planner;
    }

    void destroy() {
        this.planner.destroy();
    }

    List<Endpoint> endpoints() {
        return Collections.unmodifiableList(this.endpoints);
    }

    List<HandlerMapping> mappings() {
        return this.mappings.get();
    }

    List<HandlerAdapter> adapters() {
        return this.adapters.get();
    }

    /** Returns a handler's plan, without path groups. */
    Plan plan(Object handler) {
        Plan plan = known(handler);
        if (plan != null) {
            return plan;
        }
        if (handler instanceof Route.Handler function) {
            // One that was not there at start-up may be made anew for each request, and must not pile up.
            return this.planner.plan(function.route(), Steps.name(function.hook()));
        }
        plan = handler instanceof HandlerMethod method
                ? this.planner.plan(method)
                : this.planner.plan(AopProxyUtils.ultimateTargetClass(handler));
        remember(handler, plan);
        return plan;
    }

    /** Returns a handler's plan, if it has been made. */
    @Nullable
    Plan known(Object handler) {
        if (handler instanceof HandlerMethod method) {
            Map<Method, Plan> ofClass = this.ofMethods.get(method.getBeanType());
            return ofClass != null ? ofClass.get(method.getMethod()) : null;
        }
        return handler instanceof Route.Handler function
                ? this.ofFunctions.get(function.route())
                : this.ofObjects.get(AopProxyUtils.ultimateTargetClass(handler));
    }

    void remember(Object handler, Plan plan) {
        if (handler instanceof HandlerMethod method) {
            this.ofMethods
                    .computeIfAbsent(method.getBeanType(), type -> new ConcurrentHashMap<>())
                    .put(method.getMethod(), plan);
        } else {
            this.ofObjects.put(AopProxyUtils.ultimateTargetClass(handler), plan);
        }
    }

    /** Returns whether the endpoints that fit a request best use mplus. */
    Destination destination(HttpServletRequest request, PathContainer path) {
        // A filter may yet change the method, as Spring's does for _method.
        Comparator<Endpoint> order = Comparator.<Endpoint, Boolean>comparing(it -> !it.takes(request.getMethod()))
                .thenComparing(Endpoint::pattern, PathPattern.SPECIFICITY_COMPARATOR);
        List<Endpoint> fitting = this.index.matching(path).stream()
                .filter(it -> it.conditions().test(request))
                .sorted(order)
                .toList();
        return fitting.stream()
                .filter(it -> order.compare(it, fitting.get(0)) == 0)
                .map(it -> it.plan().usesMplus() ? Destination.MPLUS : Destination.PLAIN)
                .reduce((one, other) -> one == other ? one : Destination.EITHER)
                .orElse(Destination.PLAIN);
    }

    private void add(RequestMappingInfo info, HandlerMethod handler) {
        Set<String> methods = info.getMethodsCondition().getMethods().stream()
                .map(RequestMethod::name)
                .collect(Collectors.toCollection(TreeSet::new));
        Predicate<HttpServletRequest> conditions =
                request -> info.getConsumesCondition().getMatchingCondition(request) != null
                        && info.getHeadersCondition().getMatchingCondition(request) != null;
        Plan plan = plan(handler);
        info.getPatternValues()
                .forEach(pattern -> add(new Endpoint(parse(pattern), methods, handler, plan, conditions)));
    }

    private void add(String pattern, Set<String> methods, Route.Handler handler) {
        Plan plan = this.ofFunctions.computeIfAbsent(
                handler.route(), route -> this.planner.plan(route, "the route " + pattern));
        add(new Endpoint(parse(pattern), methods, handler, plan, request -> true));
    }

    /** The mapping has only the name of a handler that is no singleton. */
    private void add(String pattern, Object handler, UnreachedSteps unreached) {
        if (handler instanceof String name) {
            unreached.reach(Objects.requireNonNullElse(this.planner.context().getType(name), Object.class));
            return;
        }
        unreached.reach(AopProxyUtils.ultimateTargetClass(handler));
        Plan plan = plan(handler);
        if (plan.usesMplus()) {
            add(new Endpoint(parse(pattern), Set.of(), handler, plan, request -> true));
        }
    }

    private void add(Endpoint endpoint) {
        this.endpoints.add(endpoint);
        this.index.add(endpoint);
        if (this.groups.isEmpty() && !endpoint.plan().dependsOnGroups()) {
            return;
        }
        PathContainer path = PathGroups.asPath(endpoint.pattern().getPatternString());
        try {
            for (HttpMethod method : HttpMethod.values()) {
                if (!endpoint.takes(method.name())) {
                    continue;
                }
                if (!this.groups.isEmpty()) {
                    this.groups.checkModels(endpoint.plan(), method.name(), path);
                }
                if (endpoint.plan().usesMplus()) {
                    Plan whole = this.groups.around(endpoint.plan(), method.name(), path, null);
                    whole.checkValueHooks();
                    this.idleSkips.add(endpoint, whole);
                }
            }
        } catch (IllegalStateException ex) {
            throw new WiringException(endpoint.name(), ex);
        }
    }

    /** Only the Ant-style matcher allows {@code **} in the middle; all below that place stands in for it. */
    private PathPattern parse(String pattern) {
        try {
            return this.parser.parse(pattern);
        } catch (PatternParseException ex) {
            return this.parser.parse(pattern.replaceFirst("/?[^/]*[*{].*", "/**"));
        }
    }

    /** Finds beans as the servlet does. */
    private <T> List<T> beans(Class<T> type) {
        List<T> beans = new ArrayList<>(
                BeanFactoryUtils.beansOfTypeIncludingAncestors(this.planner.context(), type, true, false)
                        .values());
        AnnotationAwareOrderComparator.sort(beans);
        return beans;
    }

    private static void attempt(Runnable planning, Consumer<WiringException> mistakes) {
        try {
            planning.run();
        } catch (WiringException ex) {
            if (ex.stopsStartUp()) {
                mistakes.accept(ex);
            } else {
                warn(ex);
            }
        }
    }
}
