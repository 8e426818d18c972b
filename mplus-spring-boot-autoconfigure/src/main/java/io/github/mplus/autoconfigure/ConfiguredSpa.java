package io.github.mplus.autoconfigure;

import io.github.mplus.internal.spa.SinglePageApp;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** Reads the single-page app from the properties, and refuses one that could not be served. */
final class ConfiguredSpa {

    private static final Pattern PLAIN_SEGMENTS = Pattern.compile("(?:/(?!\\.\\.?(?:/|$))[^/\\\\*?{}#;%\\s]+)*");

    private ConfiguredSpa() {}

    static SinglePageApp of(MplusProperties.Spa spa, ResourceLoader resources) {
        String prefix = prefix(spa.getPath());
        String location = StringUtils.hasText(spa.getLocation()) ? spa.getLocation() : "classpath:/static" + prefix;
        SinglePageApp app = new SinglePageApp(
                PathPatternParser.defaultInstance.parse(prefix + "/**"),
                directory(location, resources),
                patterns("exclude", spa.getExclude(), "/", "/api/**"),
                patterns("immutable-paths", spa.getImmutablePaths(), prefix + "/", prefix + "/assets/**"));
        if (!app.covers(PathContainer.parsePath(prefix + "/"))) {
            throw invalid(
                    "exclude",
                    spa.getExclude(),
                    "It excludes the app itself, which is at " + spa.getPath()
                            + ". Narrow it, or change mplus.spa.path.");
        }
        return app;
    }

    private static String prefix(String path) {
        String prefix = StringUtils.trimTrailingCharacter(path, '/');
        if (!path.startsWith("/") || !PLAIN_SEGMENTS.matcher(prefix).matches()) {
            throw invalid("path", path, "Set it to / or to a plain path such as /app, without wildcards or escapes.");
        }
        return prefix;
    }

    private static Resource directory(String location, ResourceLoader resources) {
        Resource directory = resources.getResource(location.endsWith("/") ? location : location + "/");
        if (directory instanceof ClassPathResource inClassPath
                && inClassPath.getPath().isEmpty()) {
            throw invalid(
                    "location",
                    location,
                    "It would publish the whole class path. Name a directory, such as classpath:/static/.");
        }
        if (!hasPage(directory)) {
            throw invalid(
                    "location",
                    location,
                    "There is no index.html in it. Put the built app there, or set it to the directory that holds"
                            + " the app, starting with classpath: or file:.");
        }
        return directory;
    }

    private static boolean hasPage(Resource directory) {
        try {
            return directory.createRelative(SinglePageApp.PAGE).isReadable();
        } catch (IOException ex) {
            return false;
        }
    }

    private static List<PathPattern> patterns(String name, List<String> patterns, String start, String example) {
        return patterns.stream()
                .map(pattern -> pattern(name, pattern, start, example))
                .toList();
    }

    private static PathPattern pattern(String name, String pattern, String start, String example) {
        if (!pattern.startsWith(start)) {
            throw invalid(name, pattern, "Start each pattern with " + start + ", as in " + example + ".");
        }
        try {
            return PathPatternParser.defaultInstance.parse(pattern);
        } catch (PatternParseException ex) {
            throw invalid(name, pattern, ex.getMessage() + ". Write a path pattern such as " + example + ".");
        }
    }

    private static InvalidConfigurationPropertyValueException invalid(String name, Object value, String reason) {
        return new InvalidConfigurationPropertyValueException("mplus.spa." + name, value, reason);
    }
}
