package io.github.mplus.internal.spa;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** Spring's resource handler over the app's directory, with one way of caching. */
final class FileHandler extends ResourceHttpRequestHandler {

    private FileHandler() {}

    static FileHandler of(Resource location, CacheControl caching) {
        FileHandler handler = new FileHandler();
        handler.setLocations(List.of(location));
        handler.setCacheControl(caching);
        handler.setUseLastModified(false);
        handler.setEtagGenerator(new ContentTags()::of);
        try {
            handler.afterPropertiesSet();
        } catch (Exception ex) {
            throw new IllegalStateException("Cannot serve files from " + location, ex);
        }
        return handler;
    }

    /** Early releases of Spring 6.2 answer a 304 before they set the rules for caching.  */
    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        super.handleRequest(request, response);
        if (response.getStatus() == HttpServletResponse.SC_NOT_MODIFIED
                && !response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            prepareResponse(response);
        }
    }

    /** Returns whether this handler would find a file at a path, which is relative and still encoded. */
    boolean has(HttpServletRequest request, String path) throws IOException {
        String attribute = HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE;
        Object previous = request.getAttribute(attribute);
        request.setAttribute(attribute, path);
        try {
            return getResource(request) != null;
        } finally {
            request.setAttribute(attribute, previous);
        }
    }
}
