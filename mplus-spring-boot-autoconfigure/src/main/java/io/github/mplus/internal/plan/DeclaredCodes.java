package io.github.mplus.internal.plan;

import io.github.mplus.Code;
import io.github.mplus.Codes;
import io.github.mplus.Messages;
import io.github.mplus.Route;
import io.github.mplus.internal.code.CodeIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.Assert;

/** Reads {@link Codes}: it makes the enums known, and checks that each code is. */
public final class DeclaredCodes {

    private final Messages messages;

    private final Map<Class<?>, Set<Codes>> ofSteps = new ConcurrentHashMap<>();

    private final Map<Class<?>, List<String>> ofTypes = new ConcurrentHashMap<>();

    /** The first route that names each code, while a route yet to be planned may still bring its enum. */
    private @Nullable Map<String, String> unchecked;

    DeclaredCodes(Messages messages, boolean checksLater) {
        this.messages = messages;
        this.unchecked = checksLater ? new LinkedHashMap<>() : null;
    }

    /** Returns the ids of a route's own annotations, and those of its steps. */
    Set<String> of(String route, Route steps, List<Codes> declared) {
        List<Codes> all = new ArrayList<>(declared);
        for (Object step : Plan.all(steps)) {
            all.addAll(this.ofSteps.computeIfAbsent(
                    AopProxyUtils.ultimateTargetClass(step),
                    type -> AnnotatedElementUtils.findAllMergedAnnotations(type, Codes.class)));
        }
        Set<String> codes = new HashSet<>();
        for (Codes annotation : all) {
            for (Class<? extends Code> type : annotation.types()) {
                codes.addAll(this.ofTypes.computeIfAbsent(type, key -> register(type)));
            }
            IntStream.of(annotation.value()).mapToObj(String::valueOf).forEach(codes::add);
            codes.addAll(List.of(annotation.ids()));
        }
        codes.forEach(code -> check(code, route));
        return codes;
    }

    /** Checks the codes so far, and from now on each as it comes. */
    public synchronized void checkAll() {
        Map<String, String> routes = Objects.requireNonNullElse(this.unchecked, Map.of());
        this.unchecked = null;
        routes.forEach((code, route) -> {
            try {
                check(code, route);
            } catch (IllegalStateException ex) {
                throw new WiringException(route, ex);
            }
        });
    }

    private synchronized void check(String code, String route) {
        if (this.unchecked != null) {
            this.unchecked.putIfAbsent(code, route);
        } else {
            Assert.state(
                    this.messages.findById(code).isPresent(),
                    () -> "@Codes names " + code + ", which is not registered. Add mplus.messages." + code
                            + ".text, or name its enum in @Codes(types)");
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private List<String> register(Class<? extends Code> type) {
        Assert.state(
                type.isEnum(),
                () -> "@Codes names the type " + type.getName() + ", which is no enum. Register its codes with"
                        + " Messages.add, and list their numbers");
        this.messages.addAll((Class) type);
        return Stream.of(type.getEnumConstants()).map(CodeIds::of).toList();
    }
}
