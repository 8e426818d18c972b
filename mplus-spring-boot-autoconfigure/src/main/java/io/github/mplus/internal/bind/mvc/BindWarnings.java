package io.github.mplus.internal.bind.mvc;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.web.method.HandlerMethod;

/** Says where a protection of the application's cannot hold: once for each kind, with all routes and the fix. */
public final class BindWarnings implements ApplicationListener<ContextRefreshedEvent> {

    private static final Log logger = LogFactory.getLog(BindWarnings.class);

    private final Map<Kind, Set<String>> pending = new EnumMap<>(Kind.class);

    private final Set<String> told = new HashSet<>();

    private boolean started;

    /** Names a route. */
    public static String name(HandlerMethod handler) {
        return handler.getBeanType().getName() + "#" + handler.getMethod().getName();
    }

    /** Notes a route. One that is planned after start-up is told of at once. */
    public synchronized void add(Kind kind, String route) {
        if (this.told.add(kind + " " + route)) {
            this.pending.computeIfAbsent(kind, key -> new TreeSet<>()).add(route);
        }
        if (this.started) {
            flush();
        }
    }

    @Override
    public synchronized void onApplicationEvent(ContextRefreshedEvent event) {
        this.started = true;
        flush();
    }

    private void flush() {
        this.pending.forEach((kind, routes) -> logger.warn(kind.text + " Routes: " + String.join(", ", routes)));
        this.pending.clear();
    }

    /** What does not hold. */
    public enum Kind {
        ADVICE("A RequestBodyAdvice sees only JSON bodies, and @Bind also takes other sources past its beforeBodyRead."
                + " Use @Bind @RequestBody, or @Bind(from = BODY) with consumes = \"application/json\"."),

        NOT_JACKSON("Spring MVC does not read JSON by Jackson, but @Bind does, without that library's annotations and"
                + " settings. Use @Bind @RequestBody to keep them."),

        UNKNOWN_FIELDS("The JSON mapper refuses unknown fields, but @Bind ignores them. Set"
                + " mplus.bind.unknown-fields=reject, or use @Bind @RequestBody."),

        CONVERTER(
                "A subclass of Jackson's converter, or a mapper that it has for one type, reads JSON in a way of its own,"
                        + " but @Bind alone reads by the converter's main mapper. Use @Bind @RequestBody."),

        REPLY_CONVERTER(
                "A subclass of Jackson's converter, or a mapper that it has for one type, writes JSON in a way of"
                        + " its own, but PlusPlus.json writes by the converter's main mapper. Return the value."),

        BINDER_FACTORY("The RequestMappingHandlerAdapter makes its own binders, but @Bind does not use their fields and"
                + " validators. Set those in an @InitBinder method of a @ControllerAdvice."),

        BODY_RESOLVER(
                "An argument resolver of the application's reads the body of @Bind @RequestBody, but mplus"
                        + " validates it, without that resolver's rules. Name the groups in @Bind, or use @Valid in its place."),

        IGNORED_SOURCE(
                "@RequestHeader, @CookieValue and @Provided are ignored here, so a client fills these fields through"
                        + " the body or the query. Headers and cookies hold only on the constructor's parameters of the model"
                        + " itself, with @Bind alone. Move each there, or to a parameter of the handler."),

        UNFILLED(
                "@Provided, and @RequestHeader for all headers, fill nothing in a model, so these fields stay empty. Move"
                        + " each to a parameter of the handler."),

        HIDDEN_SOURCE(
                "The mapper may not set these fields, so they get no header or cookie, and none is required. Put each"
                        + " into the route's @JsonView, and take off @JsonIgnore or READ_ONLY: the body cannot fill it anyway."),

        OTHER_NAME(
                "@Bind goes by JSON names, and ignores the name in @RequestParam, @PathVariable or @BindParam. Give it"
                        + " in @JsonProperty or @JsonAlias."),

        VALIDATION_HANDLER("The errors of @Bind @RequestBody are mplus's, and do not reach the @ExceptionHandler for"
                + " MethodArgumentNotValidException. To keep its replies, add one for BindFailure.");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }
}
