package io.github.mplus.internal.exchange;

import io.github.mplus.ContextKey;
import io.github.mplus.PlusPlus;
import io.github.mplus.Query;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.bind.BindRequest;
import io.github.mplus.internal.body.Pair;
import io.github.mplus.internal.body.RequestParameters;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.util.CollectionUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.WebUtils;

/** The half of {@link PlusPlus} that reads: the request, its body, its model and its context. */
abstract class RequestView implements InternalPlusPlus {

    private static final Pattern LIST_ELEMENT = Pattern.compile("(?:\"(?:[^\"\\\\]++|\\\\.)*+\"?|[^,\"]++)++");

    private final Exchange exchange;

    private final @Nullable Visit visit;

    private final HttpServletRequest request;

    private @Nullable MultiValueMap<String, String> queries;

    RequestView(Exchange exchange, @Nullable Visit visit, HttpServletRequest request) {
        this.exchange = exchange;
        this.visit = visit;
        this.request = request;
    }

    final Exchange exchange() {
        return this.exchange;
    }

    /** Returns whether this was given to a route, rather than to a filter or an exception handler. */
    final boolean isRoutes() {
        return this.visit != null;
    }

    /** Returns the visit that this shows. Outside a route, as in a filter, that is the request's latest. */
    final Visit visit() {
        return this.visit != null ? this.visit : this.exchange.visits().latest();
    }

    @Override
    public HttpServletRequest request() {
        return this.request;
    }

    @Override
    public Locale locale() {
        return this.exchange.locale();
    }

    @Override
    public @Nullable String applicationText(String key) {
        return this.exchange.applicationText(key);
    }

    @Override
    public String requestId() {
        return this.exchange.id();
    }

    @Override
    public MultiValueMap<String, String> queries() {
        if (this.queries == null) {
            this.queries = CollectionUtils.unmodifiableMultiValueMap(
                    Pair.group(new RequestParameters(this.request, this.exchange.body()).query()));
        }
        return this.queries;
    }

    @Override
    public <T> @Nullable T queryAs(String name, Class<T> type) {
        return convert(name, queries().getOrDefault(name, List.of()), type);
    }

    @Override
    public <T> @Nullable T headerAs(String name, Class<T> type) {
        return convert(name, headers(name), type);
    }

    @Override
    public <T> @Nullable T pathVariableAs(String name, Class<T> type) {
        return convert(name, Stream.ofNullable(pathVariable(name)).toList(), type);
    }

    @Override
    public List<String> headers(String name) {
        return List.copyOf(Collections.list(this.request.getHeaders(name)));
    }

    @Override
    public List<String> splitHeader(String name) {
        return headers(name).stream()
                .flatMap(line -> LIST_ELEMENT.matcher(line).results())
                .map(element -> element.group().strip())
                .filter(element -> !element.isEmpty())
                .toList();
    }

    @Override
    public PlusPlus setRequestHeader(String name, @Nullable String value) {
        this.exchange.request().setHeader(HeaderText.name(name), value);
        this.exchange.forgetLocale();
        return this;
    }

    @Override
    public @Nullable String pathVariable(String name) {
        return readOfRoute(
                other -> other.pathVariable(name), () -> pathVariables().get(name));
    }

    @Override
    public Map<String, String> pathVariables() {
        return Objects.requireNonNull(readOfRoute(
                PlusPlus::pathVariables,
                () -> Collections.unmodifiableMap(bindRequest().pathVariables())));
    }

    @Override
    public @Nullable String cookie(String name) {
        Cookie cookie = WebUtils.getCookie(this.request, name);
        return cookie != null && cookie.getValue() != null ? HeaderText.unescape(cookie.getValue()) : null;
    }

    @Override
    public List<MultipartFile> files(String name) {
        return List.copyOf(new Uploads(this.request, this).files().getOrDefault(name, List.of()));
    }

    @Override
    public String body() {
        return read(() -> this.exchange.body().bodyText());
    }

    @Override
    public byte[] bodyBytes() {
        return read(() -> this.exchange.body().bodyBytes().clone());
    }

    @Override
    public Map<String, Object> bodyMap() {
        Map<String, Object> map = bodyAs(new ParameterizedTypeReference<Map<String, Object>>() {});
        return map != null ? map : new LinkedHashMap<>();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T bodyAs(Class<T> type) {
        return (T) read(() -> this.exchange.shared().binder().read(type, bindRequest()));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T bodyAs(ParameterizedTypeReference<T> type) {
        return (T) read(() -> this.exchange.shared().binder().read(type.getType(), bindRequest()));
    }

    @Override
    @SuppressWarnings("NullAway") // Only a body that the route has declared optional can be absent.
    public Object model() {
        return read(() -> routeModel().get(bindRequest(), this));
    }

    @Override
    @SuppressWarnings("NullAway")
    public <T> T model(Class<T> type) {
        return read(() -> routeModel().get(type, this.exchange.shared().binder(), bindRequest(), this));
    }

    @Override
    public Query queryOf(Object model) {
        return this.exchange.shared().binder().queries().of(model, model.getClass());
    }

    @Override
    public @Nullable Object boundModel() {
        return readOfRoute(PlusPlus::boundModel, () -> visit().model().ifBound());
    }

    @Override
    public @Nullable HandlerMethod handlerMethod() {
        return readOfRoute(PlusPlus::handlerMethod, () -> handler() instanceof HandlerMethod method ? method : null);
    }

    @Override
    public @Nullable String pattern() {
        return readOfRoute(
                PlusPlus::pattern,
                () -> this.visit != null && this.visit.pattern() != null
                        ? this.visit.pattern()
                        : Objects.toString(
                                this.request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), null));
    }

    @Override
    public PlusPlus set(String key, @Nullable Object value) {
        this.request.setAttribute(key, value);
        return this;
    }

    @Override
    public <T> PlusPlus set(ContextKey<T> key, @Nullable T value) {
        this.exchange.values().compute(key, (same, old) -> value);
        return this;
    }

    @Override
    public @Nullable Object get(String key) {
        return this.request.getAttribute(key);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(ContextKey<T> key) {
        return (T) this.exchange.values().get(key);
    }

    @Override
    public <A extends Annotation> List<A> annotations(Class<A> type) {
        return Objects.requireNonNull(readOfRoute(other -> other.annotations(type), () -> findAnnotations(type)));
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> type) {
        return readOfRoute(other -> other.annotation(type), () -> CollectionUtils.firstElement(findAnnotations(type)));
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The hook's own type argument says whether it gives null.
    public <T extends @Nullable Object> T provided(Class<? extends ValueHook<T>> hook) {
        return (T) this.exchange.shared().routes().provide(hook, visit(), this);
    }

    private <A extends Annotation> List<A> findAnnotations(Class<A> type) {
        return this.exchange.shared().routes().annotations(handler(), type);
    }

    /** An interceptor or an exception handler is outside the visit, but Spring MVC knows its handler. */
    private @Nullable Object handler() {
        return this.visit != null && this.visit.handler() != null
                ? this.visit.handler()
                : this.request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    }

    @SuppressWarnings("unchecked")
    private <T> @Nullable T convert(String name, List<String> texts, Class<T> type) {
        return texts.isEmpty() ? null : (T) this.exchange.shared().binder().convert(name, texts, type, this);
    }

    /** Reads something that differs from route to route. A before hook that does so passes only for that answer. */
    private <T> @Nullable T readOfRoute(Function<PlusPlus, @Nullable T> question, Supplier<@Nullable T> source) {
        StepRun hook = this.exchange.runningHook();
        return hook != null ? hook.read(question, source) : source.get();
    }

    /** A model holds the path variables, so a hook reads them even in one that is already bound. */
    private RouteModel routeModel() {
        if (this.exchange.runningHook() != null) {
            pathVariables();
        }
        return visit().model();
    }

    /** Lets asynchronous work have a place in the gate for as long as it reads the body. */
    private <T extends @Nullable Object> T read(Supplier<T> reading) {
        return this.exchange.memory().place().during(reading);
    }

    private BindRequest bindRequest() {
        return new BindRequest(this.request, this.exchange.body(), this);
    }
}
