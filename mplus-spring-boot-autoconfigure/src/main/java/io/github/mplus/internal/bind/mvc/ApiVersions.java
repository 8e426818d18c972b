package io.github.mplus.internal.bind.mvc;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.server.RequestPath;
import org.springframework.web.accept.ApiVersionStrategy;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;

/** Finds where Spring 7 reads the API version, by having it read one from a request that has nothing else. */
final class ApiVersions {

    private static final String MARK = "mplus";

    private final @Nullable ApiVersionStrategy strategy;

    /** The segment of each path pattern that holds the version, or an empty one. */
    private final Map<String, String> segments = new ConcurrentHashMap<>();

    ApiVersions(BeanFactory beans) {
        this.strategy = beans.getBeanProvider(ApiVersionStrategy.class).getIfUnique();
    }

    boolean isVariable(String name, HttpServletRequest request) {
        if (!(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String pattern)) {
            return false;
        }
        String segment = this.segments.computeIfAbsent(pattern, path -> resolve(new Trial(request, path, null)));
        return segment.contains("{" + name + "}") || segment.contains("{" + name + ":");
    }

    /** A path that has a version would be read first, so this one has no segments. */
    boolean isParameter(String name, HttpServletRequest request) {
        return resolve(new Trial(request, "/", name)).equals(MARK);
    }

    private String resolve(Trial trial) {
        try {
            return this.strategy != null ? Objects.toString(this.strategy.resolveVersion(trial), "") : "";
        } catch (RuntimeException notThere) {
            return "";
        }
    }

    private static final class Trial extends HttpServletRequestWrapper {

        private final String path;

        private final @Nullable String parameter;

        Trial(HttpServletRequest request, String path, @Nullable String parameter) {
            super(request);
            this.path = path;
            this.parameter = parameter;
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return ServletRequestPathUtils.PATH_ATTRIBUTE.equals(name) ? RequestPath.parse(this.path, null) : null;
        }

        @Override
        public @Nullable String getQueryString() {
            return this.parameter != null
                    ? UriUtils.encodeQueryParam(this.parameter, StandardCharsets.UTF_8) + "=" + MARK
                    : null;
        }

        @Override
        public @Nullable String getParameter(String name) {
            return name.equals(this.parameter) ? MARK : null;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return null;
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return Collections.emptyEnumeration();
        }
    }
}
