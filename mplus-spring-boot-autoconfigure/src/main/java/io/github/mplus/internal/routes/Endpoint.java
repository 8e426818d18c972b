package io.github.mplus.internal.routes;

import io.github.mplus.Route;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.support.Steps;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.pattern.PathPattern;

/**
 * One mapping of a handler.
 *
 * @param methods the HTTP methods; none stands for all
 * @param handler a {@link HandlerMethod}, a {@link Route.Handler}, or an object that declares steps
 * @param plan the handler's own plan, without path groups
 * @param conditions what else a request must meet, as far as that can be told without its body
 */
public record Endpoint(
        PathPattern pattern, Set<String> methods, Object handler, Plan plan, Predicate<HttpServletRequest> conditions) {

    /** Returns the handler's name. */
    public String name() {
        return Steps.name(this.handler instanceof Route.Handler function ? function.hook() : this.handler);
    }

    boolean takes(String method) {
        return this.methods.isEmpty() || this.methods.contains(method);
    }
}
