package io.github.mplus.internal.route;

import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.internal.reply.Steps;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.PreFlightRequestHandler;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UrlPathHelper;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The plans of all routes: made at start-up or, for a handler that is registered later, at its first request. */
public final class RouteTable {

    private final Planner planner;

    private final PathPatternParser parser;

    private final PathGroups groups;

    private final Map<Class<?>, Map<Method, Plan>> ofMethods = new ConcurrentHashMap<>();

    private final Map<Route, Plan> ofFunctions = new ConcurrentHashMap<>();

    private final List<Endpoint> endpoints = new ArrayList<>();

    public RouteTable(Planner planner, PathPatternParser parser) {
        this.planner = planner;
        this.parser = parser;
        this.groups = new PathGroups(planner, parser);
    }

    /** Returns the path groups, for configurers to add to before {@link #load}. */
    public Routes groups() {
        return this.groups;
    }

    /**
     * Plans every route of some mappings.
     *
     * @throws IllegalStateException for the first route that cannot work
     */
    public void load(List<HandlerMapping> mappings) {
        for (HandlerMapping mapping : mappings) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                annotated.getHandlerMethods().forEach(this::add);
            } else if (mapping instanceof RouterFunctionMapping functional && functional.getRouterFunction() != null) {
                functional.getRouterFunction().accept(new FunctionalEndpoints(this::add));
            }
        }
    }

    /** Returns the routes that were there at start-up, also those that use nothing of mplus. */
    public List<Endpoint> endpoints() {
        return Collections.unmodifiableList(this.endpoints);
    }

    /** Returns a handler's plan inside the groups that cover its pattern, for a listing. */
    public Plan describe(Object handler, String method, String pattern) {
        return this.groups.around(own(handler), method, asPath(pattern), null);
    }

    boolean hasGroups() {
        return !this.groups.isEmpty();
    }

    /** Returns whether some request for a handler can have a plan. */
    boolean concerns(Object handler) {
        return hasGroups() || own(handler).usesMplus();
    }

    /** Returns the plan for a request. An error page is outside the groups, or their refusals would never end. */
    Plan find(Object handler, HttpServletRequest request) {
        Plan own = own(handler);
        if (this.groups.isEmpty()
                || request.getDispatcherType() == DispatcherType.ERROR
                || (handler instanceof PreFlightRequestHandler && CorsUtils.isPreFlightRequest(request))) {
            return own;
        }
        return this.groups.around(own, request.getMethod(), path(request), antPattern(request));
    }

    /**
     * Returns whether a request is bound for a route that uses mplus. A filter can ask for the body or its parameters
     * before Spring MVC has routed it, and only such a route may have its body kept.
     */
    public boolean isDestination(HttpServletRequest request) {
        if (!isForSpringMvc(request)) {
            return false;
        }
        try {
            PathContainer path = path(request);
            return this.groups
                            .around(Plan.NONE, request.getMethod(), path, null)
                            .usesMplus()
                    || bestUsesMplus(request, path);
        } catch (IllegalArgumentException unreadablePath) {
            return false;
        }
    }

    private boolean bestUsesMplus(HttpServletRequest request, PathContainer path) {
        // A filter may yet change the method, as Spring's does for _method.
        Comparator<Endpoint> order = Comparator.<Endpoint, Boolean>comparing(it -> !it.takes(request.getMethod()))
                .thenComparing(Endpoint::pattern, PathPattern.SPECIFICITY_COMPARATOR)
                .thenComparing(it -> !it.plan().usesMplus());
        return this.endpoints.stream()
                .filter(it -> it.pattern().matches(path) && it.conditions().test(request))
                .min(order)
                .filter(it -> it.plan().usesMplus())
                .isPresent();
    }

    Plan own(Object handler) {
        if (handler instanceof HandlerMethod method) {
            Map<Method, Plan> ofClass = this.ofMethods.get(method.getBeanType());
            Plan plan = ofClass != null ? ofClass.get(method.getMethod()) : null;
            return plan != null ? plan : remember(method);
        }
        if (handler instanceof Route.Handler function) {
            // One that was not there at start-up may be made anew for each request, and must not pile up.
            Plan plan = this.ofFunctions.get(function.route());
            return plan != null ? plan : this.planner.plan(function.route(), Steps.name(function.hook()));
        }
        return Plan.NONE;
    }

    private Plan remember(HandlerMethod method) {
        Plan plan = this.planner.plan(method);
        this.ofMethods
                .computeIfAbsent(method.getBeanType(), type -> new ConcurrentHashMap<>())
                .put(method.getMethod(), plan);
        return plan;
    }

    private void add(RequestMappingInfo info, HandlerMethod handler) {
        Set<String> methods = info.getMethodsCondition().getMethods().stream()
                .map(RequestMethod::name)
                .collect(Collectors.toCollection(TreeSet::new));
        Predicate<HttpServletRequest> conditions =
                request -> info.getConsumesCondition().getMatchingCondition(request) != null
                        && info.getHeadersCondition().getMatchingCondition(request) != null;
        Plan plan = own(handler);
        info.getPatternValues()
                .forEach(pattern -> add(new Endpoint(parse(pattern), methods, handler, plan, conditions)));
    }

    private void add(String pattern, Set<String> methods, Route.Handler handler) {
        Plan plan = this.ofFunctions.computeIfAbsent(
                handler.route(), route -> this.planner.plan(route, "the route " + pattern));
        add(new Endpoint(parse(pattern), methods, handler, plan, request -> true));
    }

    private void add(Endpoint endpoint) {
        this.endpoints.add(endpoint);
        try {
            Stream.of(HttpMethod.values())
                    .map(HttpMethod::name)
                    .filter(method -> hasGroups() && endpoint.takes(method))
                    .forEach(method -> this.groups.checkModels(
                            endpoint.plan(), method, asPath(endpoint.pattern().getPatternString())));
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

    private static PathContainer asPath(String pattern) {
        return PathContainer.parsePath(pattern.replace("%", "%25"));
    }

    /** An Ant-style matcher may be set up to ignore letter case or a suffix, which the groups' patterns do not. */
    private static @Nullable PathContainer antPattern(HttpServletRequest request) {
        return request.getAttribute(UrlPathHelper.PATH_ATTRIBUTE) != null
                        && request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
                                instanceof String pattern
                ? asPath(pattern)
                : null;
    }

    private static PathContainer path(HttpServletRequest request) {
        RequestPath path = request.getAttribute(ServletRequestPathUtils.PATH_ATTRIBUTE) instanceof RequestPath parsed
                ? parsed
                : ServletRequestPathUtils.parse(request);
        return path.pathWithinApplication();
    }

    private static boolean isForSpringMvc(HttpServletRequest request) {
        String name = request.getHttpServletMapping().getServletName();
        ServletRegistration servlet = request.getServletContext().getServletRegistration(name);
        return servlet == null
                || name.equals("dispatcherServlet")
                || String.valueOf(servlet.getClassName()).endsWith("DispatcherServlet");
    }
}
