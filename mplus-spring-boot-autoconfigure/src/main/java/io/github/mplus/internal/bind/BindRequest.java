package io.github.mplus.internal.bind;

import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.text.FailureFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RouterFunctions;

/**
 * The request to bind.
 *
 * @param request as the handler sees it, with its path variables and files
 * @param body the same request where its body is kept
 */
public record BindRequest(HttpServletRequest request, ReplayableRequest body, FailureFactory failures) {

    /** Returns the route's path variables. */
    @SuppressWarnings("unchecked")
    public Map<String, String> pathVariables() {
        boolean functional =
                this.request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerFunction;
        Object variables = this.request.getAttribute(
                functional
                        ? RouterFunctions.URI_TEMPLATE_VARIABLES_ATTRIBUTE
                        : HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return variables != null ? (Map<String, String>) variables : Map.of();
    }
}
