package io.github.mplus.internal.client;

import io.github.mplus.Bind;
import io.github.mplus.Query;
import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.json.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestBody;

/** The entries of {@code mplus.clients}, by names in which case, {@code -} and {@code _} do not count. */
public final class RemoteServices {

    private final Map<String, RemoteService> entries = new LinkedHashMap<>();

    private final Set<RemoteService> taken = ConcurrentHashMap.newKeySet();

    private final String ownSuccessCode;

    private final Supplier<JsonWriter> json;

    private final Supplier<Binder> binder;

    /** The application's mapper may be set to take what is no JSON, or to lose its place in the bytes. */
    private final Supplier<JsonEngine> parser = SingletonSupplier.of(
            () -> Objects.requireNonNull(
                    JsonConverters.withDefaultMapper().engine(),
                    "mplus.clients checks replies by Jackson, which is not on the class path. Add it: your own converters still read the data"));

    /** Spring MVC's set-up is asked for only at a call, since its interceptors may depend on a client. */
    public RemoteServices(
            List<RemoteService> entries, String ownSuccessCode, Supplier<JsonWriter> json, Supplier<Binder> binder) {
        entries.forEach(entry -> this.entries.putIfAbsent(key(entry.name()), entry));
        this.ownSuccessCode = ownSuccessCode;
        this.json = json;
        this.binder = binder;
    }

    /** Returns the reader for a client that is being built, if it has an entry. */
    public @Nullable ReplyReader take(String name) {
        RemoteService entry = this.entries.get(key(name));
        if (entry == null) {
            return null;
        }
        this.taken.add(entry);
        return new ReplyReader(entry, this.parser.get(), this.json);
    }

    /** Returns the names of the entries that no client has taken so far. */
    public List<String> untaken() {
        return this.entries.values().stream()
                .filter(entry -> !this.taken.contains(entry))
                .map(RemoteService::name)
                .toList();
    }

    /** Returns whether a code is passed on. One that means success here never is. */
    public boolean relays(RemoteCodeException code) {
        RemoteService entry = this.entries.get(key(code.client()));
        return entry != null
                && CodeIds.isValid(code.id())
                && entry.relays(code)
                && !RemoteService.isSame(code.id(), this.ownSuccessCode);
    }

    /** Returns whether a parameter of a client's method is a model that goes into the query. */
    public static boolean isQueryModel(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        return annotations.isPresent(Bind.class) && !annotations.isPresent(RequestBody.class);
    }

    /** Returns the query for the argument of such a parameter. */
    public Query queryOf(@Nullable Object argument, MethodParameter parameter) {
        Object model = ObjectUtils.unwrapOptional(argument);
        return model == null
                ? Query.create()
                : this.binder
                        .get()
                        .queries()
                        .of(model, parameter.nestedIfOptional().getNestedGenericParameterType());
    }

    private static String key(String name) {
        return StringUtils.deleteAny(name, "-_").toLowerCase(Locale.ROOT);
    }
}
