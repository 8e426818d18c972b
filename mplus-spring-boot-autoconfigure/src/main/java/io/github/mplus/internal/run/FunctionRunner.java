package io.github.mplus.internal.run;

import io.github.mplus.Route;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.exchange.Visits;
import io.github.mplus.internal.reply.Reply;
import io.github.mplus.internal.reply.ReplySlot;
import io.github.mplus.internal.routes.RouteTable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.function.HandlerFilterFunction;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Runs a {@link Route.Handler} that a router's filter has wrapped, which hides it from the {@link RouteAdapter}. */
public final class FunctionRunner implements HandlerFilterFunction<ServerResponse, ServerResponse> {

    private final RouteTable routes;

    private final Exchanges exchanges;

    public FunctionRunner(RouteTable routes, Exchanges exchanges) {
        this.routes = routes;
        this.exchanges = exchanges;
    }

    @Override
    public ServerResponse filter(ServerRequest request, HandlerFunction<ServerResponse> next) throws Exception {
        Route.Handler handler = (Route.Handler) next;
        HttpServletRequest servletRequest = request.servletRequest();
        HttpServletResponse response = Objects.requireNonNull(Objects.requireNonNull(
                        WebAsyncUtils.getAsyncManager(servletRequest).getAsyncWebRequest())
                .getNativeResponse(HttpServletResponse.class));
        Visits visits = this.exchanges.of(servletRequest).visits();
        Visit visit = visits.enter(this.routes.own(handler, servletRequest), handler, servletRequest, response);
        try {
            new Chain(visit, Chain.Handler.of(handler), this.exchanges.codes()).run();
        } finally {
            visits.leave(visit);
        }
        return asResponse(visit.slot(), visit.pp().status());
    }

    /** The reply leaves the slot until it is written, so that the filter can still put another in its place. */
    private static ServerResponse asResponse(ReplySlot slot, int status) {
        Reply reply = slot.pending() != null ? slot.take() : null;
        return ServerResponse.status(status).build((request, response) -> {
            if (reply != null) {
                slot.offer(reply, response);
            }
            return null;
        });
    }
}
