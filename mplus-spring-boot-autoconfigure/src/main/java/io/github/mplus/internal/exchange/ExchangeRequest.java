package io.github.mplus.internal.exchange;

import io.github.mplus.internal.body.FormRequest;
import io.github.mplus.internal.body.Limits;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.CollectionUtils;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.RouterFunctions;

/** The request as everything after mplus's filter sees it: with the headers that hooks have set. */
final class ExchangeRequest extends FormRequest {

    private static final Set<String> OF_THE_ROUTE = Set.of(
            HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE,
            RouterFunctions.URI_TEMPLATE_VARIABLES_ATTRIBUTE,
            HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);

    private final Exchange exchange;

    /** No values stand for a header that was removed. */
    private Map<String, List<String>> overrides = Map.of();

    ExchangeRequest(HttpServletRequest request, Limits limits, Exchange exchange) {
        super(request, limits, exchange, exchange.memory());
        this.exchange = exchange;
    }

    Exchange exchange() {
        return this.exchange;
    }

    void setHeader(String name, @Nullable String value) {
        if (this.overrides.isEmpty()) {
            this.overrides = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
        }
        this.overrides.put(name, value != null ? List.of(value) : List.of());
    }

    @Override
    protected boolean keepsBody() {
        return this.exchange.keepsBody();
    }

    /** A hook may also read the path variables, or its handler's annotations, where Spring MVC keeps them. */
    @Override
    public @Nullable Object getAttribute(String name) {
        StepRun hook = this.exchange.runningHook();
        return hook != null && name != null && OF_THE_ROUTE.contains(name)
                ? hook.read(other -> other.get(name), () -> super.getAttribute(name))
                : super.getAttribute(name);
    }

    /** Spring MVC removes what an include has set, and a hook has not passed for a route that misses its values. */
    @Override
    public void setAttribute(String name, @Nullable Object value) {
        super.setAttribute(name, value);
        StepRun hook = this.exchange.runningHook();
        if (hook != null && this.exchange.visits().slot().isIncluded()) {
            hook.read(other -> other.get(name) != null, () -> value != null);
        }
    }

    @Override
    public @Nullable String getHeader(String name) {
        List<String> values = override(name);
        return values != null ? CollectionUtils.firstElement(values) : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        List<String> values = override(name);
        return values != null ? Collections.enumeration(values) : super.getHeaders(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        if (this.overrides.isEmpty()) {
            return super.getHeaderNames();
        }
        List<String> names = Collections.list(super.getHeaderNames());
        names.removeIf(this.overrides::containsKey);
        names.addAll(this.overrides.keySet());
        names.removeIf(name -> getHeader(name) == null);
        return Collections.enumeration(names);
    }

    @Override
    public int getIntHeader(String name) {
        return override(name) != null
                ? Integer.parseInt(Objects.requireNonNullElse(getHeader(name), "-1"))
                : super.getIntHeader(name);
    }

    @Override
    public long getDateHeader(String name) {
        List<String> values = override(name);
        if (values == null) {
            return super.getDateHeader(name);
        }
        HttpHeaders headers = new HttpHeaders();
        values.forEach(value -> headers.add(name, value));
        return headers.getFirstDate(name);
    }

    @Override
    public @Nullable String getContentType() {
        return override(HttpHeaders.CONTENT_TYPE) != null
                ? getHeader(HttpHeaders.CONTENT_TYPE)
                : super.getContentType();
    }

    private @Nullable List<String> override(String name) {
        return this.overrides.isEmpty() ? null : this.overrides.get(name);
    }
}
