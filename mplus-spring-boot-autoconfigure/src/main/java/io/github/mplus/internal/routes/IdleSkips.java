package io.github.mplus.internal.routes;

import io.github.mplus.Skip;
import io.github.mplus.internal.plan.Plan;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Warns of each {@link Skip} that leaves nothing out of a handler, under any of its paths and methods. */
final class IdleSkips {

    private static final Log logger = LogFactory.getLog(IdleSkips.class);

    private final Set<Entry> declared = new LinkedHashSet<>();

    private final Set<Entry> found = new HashSet<>();

    /** Notes an endpoint's plan inside its path groups. */
    void add(Endpoint endpoint, Plan plan) {
        plan.skips().classes().forEach(step -> this.declared.add(new Entry(endpoint.handler(), endpoint.name(), step)));
        plan.skips().found().forEach(step -> this.found.add(new Entry(endpoint.handler(), endpoint.name(), step)));
    }

    void warn() {
        Map<String, Set<String>> routes = new TreeMap<>();
        this.declared.stream()
                .filter(entry -> !this.found.contains(entry))
                .forEach(entry -> routes.computeIfAbsent(entry.step().getName(), step -> new TreeSet<>())
                        .add(entry.route()));
        routes.forEach((step, names) -> logger.warn("@Skip names " + step + ", which neither the class nor a path group"
                + " declares for " + String.join(", ", names) + ". Name the step's own class, or remove it"));
    }

    private record Entry(Object handler, String route, Class<?> step) {}
}
