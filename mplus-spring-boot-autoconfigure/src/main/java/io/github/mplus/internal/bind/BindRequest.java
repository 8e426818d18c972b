package io.github.mplus.internal.bind;

import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.text.FailureFactory;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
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

    private static final int SHORT_BODY = 256;

    private static final Pattern NO_JSON = Pattern.compile("\\uFEFF?\\s*+(null)?\\s*+");

    /** JSON that is blank or {@code null} counts as no body, as it does in binding. */
    boolean hasBody() {
        BodyType kind = BodyType.of(this.body.getContentType());
        try {
            if (kind == BodyType.MULTIPART) {
                // A request that the container has not parsed may have files, but no parts.
                return !this.request.getParts().isEmpty()
                        || !new Uploads(this.request, this.failures).files().isEmpty();
            }
            if (kind != BodyType.JSON) {
                return this.body.hasBody() || this.body.bodyBytes().length > 0;
            }
            byte[] start = this.body.getInputStream().readNBytes(SHORT_BODY);
            return start.length == SHORT_BODY
                    || !NO_JSON.matcher(new String(start, StandardCharsets.UTF_8))
                            .matches();
        } catch (IOException | ServletException ex) {
            // Binding reads the body next, and names the fault.
            return true;
        }
    }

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
