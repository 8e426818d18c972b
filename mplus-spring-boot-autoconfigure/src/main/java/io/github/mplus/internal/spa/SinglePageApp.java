package io.github.mplus.internal.spa;

import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;

/**
 * Where a single-page app is served and where its files are. All patterns match paths within the application.
 *
 * @param paths the app's root and all below it
 * @param location the directory that holds {@value #PAGE}
 * @param excluded the paths that are left to the rest of the application
 * @param immutable the paths of files whose content never changes
 */
public record SinglePageApp(
        PathPattern paths, Resource location, List<PathPattern> excluded, List<PathPattern> immutable) {

    /** The page's file. */
    public static final String PAGE = "index.html";

    /** Returns whether a path belongs to the app. */
    public boolean covers(PathContainer path) {
        return this.paths.matches(path) && !anyMatches(this.excluded, path);
    }

    boolean isImmutable(PathContainer path) {
        return anyMatches(this.immutable, path);
    }

    private static boolean anyMatches(List<PathPattern> patterns, PathContainer path) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(path));
    }
}
