package io.github.mplus;

import org.springframework.http.HttpMethod;

/**
 * The application's path groups. They run outside a controller's own middleware and hooks, in the order added.
 *
 * @see MplusConfigurer#addRoutes(Routes)
 */
public interface Routes {

    /**
     * Applies a route to a path and everything below it: controllers, functional endpoints, static resources and the
     * single-page app.
     *
     * @param pattern a Spring MVC path pattern such as {@code /admin/**}, without the context or servlet path;
     *     start-up fails if it is not valid
     */
    Group add(String pattern, Route route);

    /** Narrows one path group. */
    interface Group {

        /** Leaves out the paths that match one of these patterns, exactly as written. */
        Group exclude(String... patterns);

        /** Applies the group to these methods only. {@code GET} includes {@code HEAD}. */
        Group methods(HttpMethod... methods);
    }
}
