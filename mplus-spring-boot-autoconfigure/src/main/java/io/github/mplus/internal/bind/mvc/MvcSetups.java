package io.github.mplus.internal.bind.mvc;

import io.github.mplus.internal.reply.PlainReplies;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The Spring MVC set-ups of an application: one for each context that has a {@code DispatcherServlet}. */
public final class MvcSetups implements PlainReplies.Views {

    private final ApplicationContext root;

    private final JsonConverters json;

    private final BindWarnings warnings;

    private final Supplier<ApiVersions> versions;

    private final Map<ApplicationContext, MvcSetup> setups = new ConcurrentHashMap<>();

    private final Map<HandlerMethod, HandlerRules> byHandler = new ConcurrentHashMap<>();

    public MvcSetups(ApplicationContext root, JsonConverters json, BindWarnings warnings) {
        this.root = root;
        this.json = json;
        this.warnings = warnings;
        this.versions = SingletonSupplier.of(() -> new ApiVersions(root));
    }

    /** Only Spring 7 has API versions, so this must not be called before a request has had one. */
    ApiVersions versions() {
        return this.versions.get();
    }

    public BindWarnings warnings() {
        return this.warnings;
    }

    /** Returns the set-up of the application's own context. */
    public MvcSetup root() {
        return of(this.root);
    }

    /** Returns the set-up of the context that owns a handler. */
    public MvcSetup of(ApplicationContext context) {
        MvcSetup known = this.setups.get(context);
        if (known == null) {
            // Making one creates beans, which must not happen under the map's lock.
            this.setups.putIfAbsent(context, new MvcSetup(context, this.json, this.warnings));
        }
        return known != null ? known : Objects.requireNonNull(this.setups.get(context));
    }

    /** Returns the rules of the controller method that a request has been routed to, if it has. */
    public @Nullable HandlerRules at(HttpServletRequest request) {
        if (!(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod found)) {
            return null;
        }
        HandlerMethod handler = Objects.requireNonNullElse(found.getResolvedFromHandlerMethod(), found);
        HandlerRules rules = this.byHandler.get(handler);
        if (rules == null) {
            rules = new HandlerRules(
                    of(Objects.requireNonNullElse(RequestContextUtils.findWebApplicationContext(request), this.root)),
                    handler,
                    null);
            this.byHandler.putIfAbsent(handler, rules);
        }
        return rules;
    }

    @Override
    public @Nullable Class<?> forResult(HttpServletRequest request, @Nullable Object result) {
        HandlerRules rules = at(request);
        return rules != null ? rules.replies().viewForResult(result) : null;
    }

    @Override
    public @Nullable Class<?> forDirectReply(HttpServletRequest request, @Nullable Object data) {
        HandlerRules rules = at(request);
        return rules != null ? rules.replies().viewForDirectReply(data) : null;
    }
}
