package io.github.mplus.internal.bind;

import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.message.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.web.servlet.HandlerMapping;

/**
 * The request to bind.
 *
 * @param request as the handler sees it, with its path variables and files
 * @param body the same request where its body is kept
 */
public record Incoming(HttpServletRequest request, ReplayableRequest body, Wording wording) {

    /** Returns the route's path variables. */
    @SuppressWarnings("unchecked")
    public Map<String, String> pathVariables() {
        Object variables = this.request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return variables != null ? (Map<String, String>) variables : Map.of();
    }
}
