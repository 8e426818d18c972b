package io.github.mplus.internal.routes;

import io.github.mplus.Routes;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.plan.WiringException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** One path group. It is narrowed at start-up and only read afterwards. */
final class PathGroup implements Routes.Group {

    private static final Pattern OPEN_END = Pattern.compile("(/\\*\\*|/\\{\\*[^/]*})$");

    private final PathPatternParser parser;

    private final PathPattern pattern;

    private final Plan plan;

    private final List<PathPattern> exclusions = new ArrayList<>();

    private final Set<String> methods = new HashSet<>();

    PathGroup(String pattern, Plan plan, PathPatternParser parser) {
        this.parser = parser;
        this.plan = plan;
        this.pattern = parse(
                OPEN_END.matcher(pattern).find() ? pattern : StringUtils.trimTrailingCharacter(pattern, '/') + "/**");
    }

    @Override
    public Routes.Group exclude(String... patterns) {
        Stream.of(patterns).map(this::parse).forEach(this.exclusions::add);
        return this;
    }

    @Override
    public Routes.Group methods(HttpMethod... methods) {
        Assert.notEmpty(methods, () -> "The path group " + this.pattern + " needs at least one method");
        Stream.of(methods).map(HttpMethod::name).forEach(this.methods::add);
        if (this.methods.contains("GET")) {
            this.methods.add("HEAD");
        }
        return this;
    }

    Plan plan() {
        return this.plan;
    }

    boolean matches(PathContainer path) {
        return this.pattern.matches(path);
    }

    boolean covers(String method, PathContainer path) {
        if (!(this.methods.isEmpty() || this.methods.contains(method)) || !matches(path)) {
            return false;
        }
        for (PathPattern exclusion : this.exclusions) {
            if (exclusion.matches(path)) {
                return false;
            }
        }
        return true;
    }

    private PathPattern parse(String pattern) {
        try {
            return this.parser.parse(this.parser.initFullPathPattern(pattern));
        } catch (PatternParseException ex) {
            throw new WiringException("the path group pattern '" + pattern + "'", ex);
        }
    }
}
