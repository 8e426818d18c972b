package io.github.mplus.internal.routes;

import io.github.mplus.Routes;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.plan.Planner;
import io.github.mplus.internal.plan.ValueStep;
import io.github.mplus.internal.plan.WiringException;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.PreFlightRequestHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FrameworkServlet;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UrlPathHelper;
import org.springframework.web.util.pattern.PathPatternParser;

/** Finds the plan for a request: that of its handler, in its servlet's context, inside the path groups. */
public final class RouteTable {

    private final Planner planner;

    private final PathPatternParser parser;

    private final PathGroups groups;

    private final ServletRoutes main;

    /** By bean factory, which is the same for a context and any proxy of it. */
    private final Map<BeanFactory, ServletRoutes> others = new ConcurrentHashMap<>();

    private final RouteAnnotations annotations = new RouteAnnotations();

    public RouteTable(Planner planner, PathPatternParser parser) {
        this.planner = planner;
        this.parser = parser;
        this.groups = new PathGroups(planner, parser);
        this.main = new ServletRoutes(planner, parser, this.groups);
    }

    /** Returns the main servlet's routes that were there at start-up, also those that use nothing of mplus. */
    public List<Endpoint> endpoints() {
        return this.main.endpoints();
    }

    /** Returns a handler's plan inside the groups that cover its pattern, for a listing. */
    public Plan describe(Object handler, String method, String pattern) {
        return this.groups.around(this.main.plan(handler), method, PathGroups.asPath(pattern), null);
    }

    public boolean hasGroups() {
        return !this.groups.isEmpty();
    }

    /** Returns whether some request for a handler can have a plan. */
    public boolean concerns(Object handler) {
        if (hasGroups()) {
            return true;
        }
        Plan plan = this.main.known(handler);
        return plan == null || plan.usesMplus();
    }

    /**
     * Returns the plan for a request.
     *
     * @param errorPage whether the handler is an error page: it is outside the groups, or their refusals would never end
     */
    public Plan find(Object handler, HttpServletRequest request, boolean errorPage) {
        Plan own = own(handler, request);
        if (this.groups.isEmpty()
                || errorPage
                || (handler instanceof PreFlightRequestHandler && CorsUtils.isPreFlightRequest(request))) {
            return own;
        }
        return this.groups.around(own, request.getMethod(), path(request), antPattern(request));
    }

    /** Returns a handler's plan, without path groups. */
    public Plan own(Object handler, HttpServletRequest request) {
        Plan known = this.main.known(handler);
        // A handler that declares nothing does so in every context.
        if (known != null && !known.usesMplus()) {
            return known;
        }
        ServletRoutes servlet = servletOf(request);
        Plan plan = known != null && servlet.equals(this.main) ? known : servlet.plan(handler);
        if (!plan.usesMplus()) {
            this.main.remember(handler, plan);
        }
        return plan;
    }

    /** Returns a handler's annotations of a type, nearest first. */
    public <A extends Annotation> List<A> annotations(Object handler, Class<A> type) {
        return this.annotations.of(handler, type);
    }

    /** Returns the value hook that a class stands for in a request: that of its plan, or else its servlet's bean. */
    public ValueStep valueStep(Class<? extends ValueHook<?>> type, Plan plan, HttpServletRequest request) {
        ValueStep own = plan.valueStep(type);
        return own != null ? own : servletOf(request).planner().valueStep(type);
    }

    /** Returns the handler adapters of the servlet that has a request, in order. */
    public List<HandlerAdapter> adapters(HttpServletRequest request) {
        return servletOf(request).adapters();
    }

    /**
     * Returns whether a request is bound for a route that uses mplus. A filter can ask for the body or its parameters
     * before Spring MVC has routed it, and only such a route may have its body kept.
     */
    public Destination destination(HttpServletRequest request) {
        ServletRoutes servlet = servletMappedTo(request);
        if (servlet == null) {
            return Destination.PLAIN;
        }
        try {
            return isInGroup(request) ? Destination.MPLUS : servlet.destination(request, path(request));
        } catch (IllegalArgumentException unreadablePath) {
            return Destination.PLAIN;
        }
    }

    /** Returns whether a path group covers a request. */
    public boolean isInGroup(HttpServletRequest request) {
        return hasGroups()
                && this.groups
                        .around(Plan.NONE, request.getMethod(), path(request), null)
                        .usesMplus();
    }

    /** Returns the path groups, for configurers to add to before {@link #load()}. */
    Routes groups() {
        return this.groups;
    }

    /**
     * Plans the main servlet's routes.
     *
     * @throws WiringException for the first that cannot work
     */
    void load() {
        this.main.load(mistake -> {
            throw mistake;
        });
        this.planner.codes().checkAll();
    }

    /** Returns the routes of a servlet's context, which are planned at the first call. */
    @SuppressWarnings("ReferenceEquality")
    ServletRoutes of(ApplicationContext context) {
        if (context == this.planner.context()) {
            return this.main;
        }
        ServletRoutes routes = this.others.get(context.getAutowireCapableBeanFactory());
        return routes != null ? routes : plan(context);
    }

    /** Lets go of a context that is closing. */
    @SuppressWarnings("ReferenceEquality")
    void forget(ApplicationContext context) {
        ServletRoutes routes = this.others.remove(context.getAutowireCapableBeanFactory());
        if (routes != null && routes != this.main) {
            routes.destroy();
        }
    }

    private synchronized ServletRoutes plan(ApplicationContext context) {
        BeanFactory beans = context.getAutowireCapableBeanFactory();
        ServletRoutes routes = this.others.get(beans);
        if (routes != null) {
            return routes;
        }
        boolean hasOwnMvc = Stream.of(HandlerMapping.class, HandlerAdapter.class)
                .anyMatch(type -> context.getBeanNamesForType(type, true, false).length > 0);
        if (hasOwnMvc && !beans.equals(this.planner.context().getAutowireCapableBeanFactory())) {
            routes = new ServletRoutes(this.planner.forContext(context), this.parser, this.groups);
            routes.load(ServletRoutes::warn);
        } else {
            routes = this.main;
        }
        this.others.put(beans, routes);
        return routes;
    }

    private ServletRoutes servletOf(HttpServletRequest request) {
        return request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)
                        instanceof ApplicationContext context
                ? of(context)
                : this.main;
    }

    /** Returns the routes of the servlet that is going to get a request, if that is Spring MVC's. */
    @Nullable
    ServletRoutes servletMappedTo(HttpServletRequest request) {
        String name = request.getHttpServletMapping().getServletName();
        ServletContext servlets = request.getServletContext();

        ServletRegistration servlet = servlets.getServletRegistration(name);
        boolean springMvc = servlet == null
                || name.equals("dispatcherServlet")
                || String.valueOf(servlet.getClassName()).endsWith("DispatcherServlet");
        if (!springMvc) {
            return null;
        }
        return servlets.getAttribute(FrameworkServlet.SERVLET_CONTEXT_PREFIX + name)
                        instanceof ApplicationContext context
                ? of(context)
                : this.main;
    }

    /** An Ant-style matcher may be set up to ignore letter case or a suffix, which the groups' patterns do not. */
    private static @Nullable PathContainer antPattern(HttpServletRequest request) {
        return request.getAttribute(UrlPathHelper.PATH_ATTRIBUTE) != null
                        && request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
                                instanceof String pattern
                ? PathGroups.asPath(pattern)
                : null;
    }

    private static PathContainer path(HttpServletRequest request) {
        if (ServletRequestPathUtils.hasParsedRequestPath(request)) {
            return ServletRequestPathUtils.getParsedRequestPath(request).pathWithinApplication();
        }
        // Spring 6.2 parses only into the request, where a filter that changes the path must not find the old one.
        RequestPath path = ServletRequestPathUtils.parseAndCache(request);
        ServletRequestPathUtils.clearParsedRequestPath(request);
        return path.pathWithinApplication();
    }
}
