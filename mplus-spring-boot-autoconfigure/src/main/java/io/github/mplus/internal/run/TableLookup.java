package io.github.mplus.internal.run;

import io.github.mplus.ValueHook;
import io.github.mplus.internal.exchange.RouteLookup;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.reply.InternalPlusPlus;
import io.github.mplus.internal.routes.CorsHeaders;
import io.github.mplus.internal.routes.Destination;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a request's questions from the application's {@link RouteTable}. */
public final class TableLookup implements RouteLookup {

    private final RouteTable routes;

    public TableLookup(RouteTable routes) {
        this.routes = routes;
    }

    @Override
    public Destination destination(HttpServletRequest request) {
        return this.routes.destination(request);
    }

    @Override
    public void allowOrigin(HttpServletRequest request, HttpServletResponse response) {
        CorsHeaders.add(this.routes, request, response);
    }

    @Override
    public <A extends Annotation> List<A> annotations(@Nullable Object handler, Class<A> type) {
        return handler != null ? this.routes.annotations(handler, type) : List.of();
    }

    @Override
    public @Nullable Object provide(Class<? extends ValueHook<?>> hook, Visit visit, InternalPlusPlus pp) {
        return new ValueHookCall(this.routes.valueStep(hook, visit.plan(), pp.request()), visit, pp).value();
    }
}
