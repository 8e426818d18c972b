package io.github.mplus.internal.routes;

import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.plan.Planner;
import io.github.mplus.internal.support.HeaderText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.pattern.PathPatternParser;

/** The application's path groups, in the order added. */
final class PathGroups implements Routes {

    private final Planner planner;

    private final PathPatternParser parser;

    private final List<PathGroup> groups = new CopyOnWriteArrayList<>();

    PathGroups(Planner planner, PathPatternParser parser) {
        this.planner = planner;
        this.parser = parser;
    }

    @Override
    public Group add(String pattern, Route route) {
        PathGroup group = new PathGroup(pattern, this.planner.plan(route, "the path group " + pattern), this.parser);
        this.groups.add(group);
        return group;
    }

    boolean isEmpty() {
        return this.groups.isEmpty();
    }

    /**
     * Returns a plan inside all groups that cover a path, as it was sent or as it can be understood.
     *
     * @param mapped the pattern that a matcher with rules of its own has found for the path, if any
     */
    Plan around(Plan own, String method, PathContainer path, @Nullable PathContainer mapped) {
        PathContainer canonical = canonical(path);
        Plan plan = own;
        for (int i = this.groups.size() - 1; i >= 0; i--) {
            PathGroup group = this.groups.get(i);
            if (group.covers(method, path)
                    || (canonical != null && group.covers(method, canonical))
                    || (mapped != null && !group.matches(path) && group.covers(method, mapped))) {
                plan = plan.inside(group.plan(), this.planner);
            }
        }
        return plan;
    }

    /** Returns a pattern as a path, for groups to be matched against. */
    static PathContainer asPath(String pattern) {
        return PathContainer.parsePath(pattern.replace("%", "%25"));
    }

    /** Fails if a group brings a second model to a route. */
    void checkModels(Plan own, String method, PathContainer path) {
        long models = Stream.concat(
                        Stream.of(own),
                        this.groups.stream()
                                .filter(it -> it.covers(method, path))
                                .map(PathGroup::plan))
                .map(Plan::model)
                .filter(Objects::nonNull)
                .map(model -> Objects.<Object>requireNonNullElse(model.selector(), model.declaredType()))
                .distinct()
                .count();
        Assert.state(
                models <= 1,
                "with its path groups it has two bind models. Keep one, or exclude its path from the group");
    }

    /**
     * Spring's resource handling decodes a path, repeatedly, and collapses its slashes and dots, so {@code
     * //admin/a.html} and {@code /admin%2Fa.html} are both the file {@code admin/a.html}.
     *
     * @return {@code null} for a path that has only one reading
     */
    private static @Nullable PathContainer canonical(PathContainer path) {
        String sent = path.value();
        if (sent.indexOf('%') < 0
                && sent.indexOf('\\') < 0
                && sent.indexOf(';') < 0
                && !sent.contains("//")
                && !sent.contains("/.")) {
            return null;
        }
        String decoded = path.elements().stream()
                .map(it -> it instanceof PathContainer.PathSegment segment ? segment.valueToMatch() : it.value())
                .collect(Collectors.joining());
        String once = HeaderText.unescape(decoded).replace('\\', '/').replaceFirst("^[/\\x00-\\x20\\x7F]*", "/");
        return PathContainer.parsePath(
                UriUtils.encodePath(StringUtils.cleanPath(once.replaceAll("/{2,}", "/")), StandardCharsets.UTF_8));
    }
}
