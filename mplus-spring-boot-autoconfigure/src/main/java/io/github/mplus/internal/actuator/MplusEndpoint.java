package io.github.mplus.internal.actuator;

import io.github.mplus.Bind;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Message;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.reply.CodeCatalog;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.routes.RouteTable;
import io.github.mplus.internal.support.Steps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.http.HttpMethod;

/** Lists the codes, and the routes that use mplus with their steps in running order. */
@Endpoint(id = "mplus")
public final class MplusEndpoint {

    private static final List<String> ALL_METHODS =
            Stream.of(HttpMethod.values()).map(HttpMethod::name).toList();

    private final CodeCatalog catalog;

    /** Gives an id as clients get it. */
    private final Function<String, Object> sent;

    private final RouteTable routes;

    public MplusEndpoint(CodeCatalog catalog, ErrorFormat format, RouteTable routes) {
        this.catalog = catalog;
        this.sent = format instanceof StandardErrorFormat standard ? standard::codeValue : CodeIds::natural;
        this.routes = routes;
    }

    @ReadOperation
    public Report report() {
        return new Report(
                this.catalog.book().messages().all().stream()
                        .map(this::describe)
                        .toList(),
                this.routes.endpoints().stream()
                        .flatMap(this::describe)
                        .sorted(Comparator.comparing(RouteDescriptor::pattern)
                                .thenComparing(route -> route.methods().toString())
                                .thenComparing(RouteDescriptor::handler))
                        .toList());
    }

    private CodeDescriptor describe(Message message) {
        Definition code = Definition.of(message);
        Map<String, String> translations = new TreeMap<>();
        this.catalog
                .texts()
                .translations(code)
                .forEach((locale, text) -> translations.put(locale.toLanguageTag(), text));
        return new CodeDescriptor(
                this.sent.apply(message.id()),
                message.status(),
                this.catalog.texts().of(code, Locale.ROOT),
                translations);
    }

    /** A path group may cover only some of a mapping's methods, which then get an entry of their own. */
    private Stream<RouteDescriptor> describe(io.github.mplus.internal.routes.Endpoint endpoint) {
        String pattern = endpoint.pattern().getPatternString();
        Collection<String> methods = endpoint.methods().isEmpty() ? ALL_METHODS : endpoint.methods();
        Map<Plan, List<String>> plans = new LinkedHashMap<>();
        for (String method : methods) {
            plans.computeIfAbsent(this.routes.describe(endpoint.handler(), method, pattern), plan -> new ArrayList<>())
                    .add(method);
        }
        return plans.entrySet().stream()
                .filter(entry -> entry.getKey().usesMplus())
                .map(entry ->
                        RouteDescriptor.of(pattern, entry.getValue(), endpoint.name(), entry.getKey(), this.sent));
    }

    /** The endpoint's answer. Actuator's own mapper writes it, so the application's naming strategy does not apply. */
    public record Report(List<CodeDescriptor> codes, List<RouteDescriptor> routes) implements OperationResponseBody {}

    /** A registered code with the texts that clients get, its translations by language tag. */
    public record CodeDescriptor(Object code, int status, String text, Map<String, String> translations) {}

    /** A route, with the steps of its path groups. */
    public record RouteDescriptor(
            String pattern,
            List<String> methods,
            List<String> middleware,
            List<String> before,
            @Nullable ModelDescriptor model,
            String handler,
            List<String> after,
            @Nullable List<String> skipped,
            @Nullable Boolean envelope,
            List<Object> codes) {

        static RouteDescriptor of(
                String pattern, List<String> methods, String handler, Plan plan, Function<String, Object> sent) {
            ModelPlan model = plan.model();
            return new RouteDescriptor(
                    pattern,
                    methods,
                    names(plan.middleware()),
                    names(plan.before()),
                    model != null ? ModelDescriptor.of(model) : null,
                    handler,
                    names(plan.after()),
                    plan.skipped().isEmpty()
                            ? null
                            : plan.skipped().stream()
                                    .map(Class::getName)
                                    .sorted()
                                    .toList(),
                    plan.envelopeMode() != EnvelopeMode.OFF ? Boolean.TRUE : null,
                    plan.codes().stream().map(sent).toList());
        }

        private static List<String> names(List<?> steps) {
            return steps.stream().map(Steps::name).toList();
        }
    }

    /** How a route binds its model. */
    public record ModelDescriptor(
            String type, @Nullable String selector, Set<Bind.Source> sources, List<String> groups) {

        static ModelDescriptor of(ModelPlan model) {
            Object selector = model.selector();
            return new ModelDescriptor(
                    model.declaredType().getTypeName(),
                    selector != null ? Steps.name(selector) : null,
                    model.sources(),
                    model.groups().stream().map(Class::getName).toList());
        }
    }
}
