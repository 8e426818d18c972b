package io.github.mplus.internal.spa;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.server.PathContainer;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.UrlPathHelper;

/**
 * Maps the app's files, and its deep links to its page. It comes after the controllers and just before Spring's
 * resource mapping, which gets all that is declined here and so gives the usual 404.
 */
public final class SpaHandlerMapping extends AbstractUrlHandlerMapping {

    private static final Pattern DOT_SEGMENT = Pattern.compile("[/\\\\]\\.\\.?(?:[/\\\\]|$)");

    private final SinglePageApp app;

    private final ResourceUrlProvider otherFiles;

    private final FileHandler revalidated;

    private final FileHandler immutable;

    /**
     * Creates the mapping.
     *
     * @param controllers the mapping whose interceptors and global CORS configuration also apply here
     * @param otherFiles knows the files of the application's resource handlers
     */
    public SpaHandlerMapping(SinglePageApp app, AbstractHandlerMapping controllers, ResourceUrlProvider otherFiles) {
        this.app = app;
        this.otherFiles = otherFiles;
        this.revalidated = FileHandler.of(app.location(), CacheControl.noCache());
        this.immutable = FileHandler.of(
                app.location(), CacheControl.maxAge(Duration.ofDays(365)).immutable());
        setOrder(LOWEST_PRECEDENCE - 2);
        HandlerInterceptor[] interceptors = controllers.getAdaptedInterceptors();
        if (interceptors != null) {
            setInterceptors((Object[]) interceptors);
        }
        CorsConfigurationSource cors = controllers.getCorsConfigurationSource();
        if (cors != null) {
            setCorsConfigurationSource(cors);
        }
        setCorsProcessor(controllers.getCorsProcessor());
    }

    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> mappedInterceptors) {
        // They are among those taken from the controllers' mapping, and would run twice.
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws IOException {
        String lookupPath = initLookupPath(request);
        PathContainer path =
                ServletRequestPathUtils.getParsedRequestPath(request).pathWithinApplication();
        if (!this.app.covers(path)) {
            return null;
        }
        String decoded = UriUtils.decode(lookupPath, StandardCharsets.UTF_8);
        if (DOT_SEGMENT.matcher(decoded).find()) {
            return null;
        }
        String file = UrlPathHelper.defaultInstance.removeSemicolonContent(
                this.app.paths().extractPathWithinPattern(path).value());
        boolean fingerprinted = this.app.isImmutable(path);
        if (this.revalidated.has(request, file)) {
            // Whatever the patterns say, a page that is cached for good could never be replaced.
            return serve(file, fingerprinted && !decoded.endsWith(".html") ? this.immutable : this.revalidated);
        }
        boolean deepLink = (file.isEmpty() || !fingerprinted)
                && DeepLinks.asksForPage(request, file.isEmpty() ? "" : decoded)
                && this.otherFiles.getForLookupPath(decoded) == null;
        return deepLink ? serve(SinglePageApp.PAGE, this.revalidated) : null;
    }

    private Object serve(String file, FileHandler handler) {
        return buildPathExposingHandler(handler, this.app.paths().getPatternString(), file, null);
    }
}
