package io.github.mplus.internal.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;

/** Endpoints by the segments of their patterns, so that a path is matched only against the few that it could fit. */
final class EndpointIndex {

    private final Map<String, EndpointIndex> byLiteral = new HashMap<>();

    private @Nullable EndpointIndex byWildcard;

    /** The endpoints whose patterns end here, or go on in a way that no single segment stands for. */
    private final List<Endpoint> endpoints = new ArrayList<>(0);

    /** Adds an endpoint. This ends before the first request. */
    void add(Endpoint endpoint) {
        String[] segments = StringUtils.tokenizeToStringArray(endpoint.pattern().getPatternString(), "/", false, true);
        EndpointIndex node = this;
        for (int i = 0; i < segments.length && isOneSegment(segments[i], i == segments.length - 1); i++) {
            node = node.child(segments[i]);
        }
        node.endpoints.add(endpoint);
    }

    /** Returns the endpoints whose patterns match a path. */
    List<Endpoint> matching(PathContainer path) {
        List<Endpoint> found = new ArrayList<>(2);
        collect(path, 0, found);
        return found;
    }

    private void collect(PathContainer path, int position, List<Endpoint> found) {
        for (Endpoint endpoint : this.endpoints) {
            if (endpoint.pattern().matches(path)) {
                found.add(endpoint);
            }
        }
        List<PathContainer.Element> elements = path.elements();
        for (int i = position; i < elements.size(); i++) {
            if (elements.get(i) instanceof PathContainer.PathSegment segment) {
                EndpointIndex literal = this.byLiteral.get(key(segment.valueToMatch()));
                if (literal != null) {
                    literal.collect(path, i + 1, found);
                }
                if (this.byWildcard != null) {
                    this.byWildcard.collect(path, i + 1, found);
                }
                return;
            }
        }
    }

    private EndpointIndex child(String segment) {
        if (!segment.contains("{") && !segment.contains("*") && !segment.contains("?")) {
            return this.byLiteral.computeIfAbsent(key(segment), key -> new EndpointIndex());
        }
        if (this.byWildcard == null) {
            this.byWildcard = new EndpointIndex();
        }
        return this.byWildcard;
    }

    /** A last wildcard may also match nothing, and a backslash may escape a slash. */
    private static boolean isOneSegment(String segment, boolean last) {
        return !segment.contains("**")
                && !segment.contains("{*")
                && !segment.contains("\\")
                && !(last && segment.contains("*"));
    }

    /** The application's parser may ignore letter case. */
    private static String key(String segment) {
        return segment.toLowerCase(Locale.ROOT);
    }
}
