package io.github.mplus.internal.bind.mvc;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerMapping;

/** Tells which parts of one request Spring reads for something other than the model. */
public final class OtherReaders {

    /** Spring 7 keeps a request's API version here. Spring 6 has none. */
    private static final String API_VERSION = HandlerMapping.class.getName() + ".apiVersion";

    private final MvcSetups setups;

    private final @Nullable HandlerRules rules;

    private final HttpServletRequest request;

    public OtherReaders(MvcSetups setups, @Nullable HandlerRules rules, HttpServletRequest request) {
        this.setups = setups;
        this.rules = rules;
        this.request = request;
    }

    /** Returns whether a path variable holds the API version. */
    public boolean isVersionVariable(String name) {
        return this.request.getAttribute(API_VERSION) != null
                && this.setups.versions().isVariable(name, this.request);
    }

    /** Returns whether a name of the query or a form is that of one of the handler's parameters, or of the API version. */
    public boolean readsParameter(String name) {
        return (this.rules != null && this.rules.parameterNames().contains(name, this.request))
                || (this.request.getAttribute(API_VERSION) != null
                        && this.setups.versions().isParameter(name, this.request));
    }
}
