package io.github.mplus.internal.openapi;

import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.routes.Endpoint;
import io.github.mplus.internal.routes.RouteTable;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import org.springdoc.core.service.GenericParameterService;
import org.springdoc.core.service.SecurityService;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.web.method.HandlerMethod;

/**
 * Adds what mplus knows to each operation. springdoc tells a customizer either the handler, or the path and method, so
 * the handlers are first noted on the operation. The rest happens before the application's {@code OpenApiCustomizer}s.
 */
public final class RouteDocumenter implements GlobalOperationCustomizer, OpenApiLocaleCustomizer {

    private static final String HANDLER = "x-mplus-handler-";

    /** A variable as Spring writes it, such as <code>{id:\d{3}}</code> or <code>{*rest}</code>. */
    private static final Pattern VARIABLE = Pattern.compile("\\{\\*?([^{}:]+)(?::(?:[^{}]|\\{[^{}]*})*)?}");

    private final RouteTable routes;

    private final Binder binder;

    private final Envelopes envelopes;

    /** The code that {@code Exception} is mapped to, if any. */
    private final @Nullable String unexpectedCode;

    private final CodeReplies replies;

    private final ReplyBodies bodies;

    private final int maxBodySize;

    /** Has springdoc's services, which depend on its customizers in turn. */
    private final BeanFactory springdoc;

    public RouteDocumenter(
            RouteTable routes,
            Binder binder,
            Envelopes envelopes,
            @Nullable String unexpectedCode,
            CodeReplies replies,
            ReplyBodies bodies,
            int maxBodySize,
            BeanFactory springdoc) {
        this.springdoc = springdoc;
        this.routes = routes;
        this.binder = binder;

        this.envelopes = envelopes;
        this.unexpectedCode = unexpectedCode;
        this.replies = replies;
        this.bodies = bodies;
        this.maxBodySize = maxBodySize;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        Stream<Object> earlier = notes(operation).entrySet().stream()
                .filter(note -> note.getKey().startsWith(HANDLER))
                .map(Map.Entry::getValue);
        operation.addExtension(HANDLER + handler, SharedResults.gained(operation, earlier));
        return operation;
    }

    @Override
    public void customise(OpenAPI document, Locale locale) {
        if (document.getPaths() == null) {
            return;
        }
        Schemas schemas = new Schemas(document);
        RequestDocs requests = new RequestDocs(this.binder, schemas);
        EnvelopeDocs successes = new EnvelopeDocs(this.envelopes, this.bodies, schemas, locale);
        ReplyDocs responses =
                new ReplyDocs(this.unexpectedCode, this.replies, this.bodies, this.maxBodySize, schemas, locale);
        StepDocs steps = new StepDocs(
                document,
                this.springdoc.getBean(GenericParameterService.class),
                this.springdoc.getBean(SecurityService.class),
                locale);
        Map<String, List<Endpoint>> byPath = this.routes.endpoints().stream()
                .collect(Collectors.groupingBy(
                        it -> VARIABLE.matcher(it.pattern().getPatternString()).replaceAll("{$1}")));
        document.getPaths()
                .forEach((path, item) -> item.readOperationsMap().forEach((method, operation) -> {
                    Map<Mapping, List<?>> results = new LinkedHashMap<>();
                    for (Object handler : handlers(byPath.getOrDefault(path, List.of()), method, operation)) {
                        results.put(
                                new Mapping(
                                        path,
                                        method,
                                        operation,
                                        handler,
                                        this.routes.describe(handler, method.name(), path)),
                                (List<?>) notes(operation).getOrDefault(HANDLER + handler, List.of()));
                    }
                    successes.describe(results);
                    for (Mapping route : results.keySet()) {
                        if (route.plan().usesMplus()) {
                            responses.describe(route, requests.describe(route));
                            steps.describe(route);
                        }
                    }
                    forgetHandlers(operation);
                }));
    }

    /** Several handlers share an operation when they differ only in conditions such as {@code consumes}. */
    private static List<Object> handlers(List<Endpoint> onPath, PathItem.HttpMethod method, Operation operation) {
        Map<String, Object> notes = notes(operation);
        return onPath.stream()
                .filter(it -> it.handler() instanceof HandlerMethod
                        ? notes.containsKey(HANDLER + it.handler())
                        : it.methods().isEmpty() || it.methods().contains(method.name()))
                .map(Endpoint::handler)
                .toList();
    }

    private static Map<String, Object> notes(Operation operation) {
        return operation.getExtensions() != null ? operation.getExtensions() : Map.of();
    }

    private static void forgetHandlers(Operation operation) {
        Map<String, Object> extensions = operation.getExtensions();
        if (extensions != null
                && extensions.keySet().removeIf(name -> name.startsWith(HANDLER))
                && extensions.isEmpty()) {
            operation.setExtensions(null);
        }
    }
}
