package io.github.mplus.test;

import io.github.mplus.ValueHook;
import io.github.mplus.internal.exchange.RouteLookup;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.routes.Destination;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.Assert;

/** The route of a {@link MockExchange}, which has only what the test has given it. */
final class MockRoute implements RouteLookup {

    private final List<Annotation> annotations = new ArrayList<>();

    private final Map<Class<?>, @Nullable Object> values = new HashMap<>();

    void add(Annotation annotation) {
        this.annotations.add(annotation);
    }

    void put(Class<?> hook, @Nullable Object value) {
        this.values.put(hook, value);
    }

    @Override
    public Destination destination(HttpServletRequest request) {
        return Destination.MPLUS;
    }

    @Override
    public <A extends Annotation> List<A> annotations(@Nullable Object handler, Class<A> type) {
        return this.annotations.stream()
                .flatMap(annotation -> MergedAnnotations.from(annotation).stream(type))
                .map(MergedAnnotation::synthesize)
                .toList();
    }

    @Override
    public @Nullable Object provide(Class<? extends ValueHook<?>> hook, Visit visit, InternalPlusPlus pp) {
        Assert.state(
                this.values.containsKey(hook),
                () -> "No value of " + hook.getName() + " has been given. Call MockExchange.withProvided");
        return this.values.get(hook);
    }
}
