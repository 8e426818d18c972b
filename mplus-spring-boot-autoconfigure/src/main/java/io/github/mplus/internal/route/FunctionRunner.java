package io.github.mplus.internal.route;

import io.github.mplus.Route;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.reply.Recipient;
import io.github.mplus.internal.reply.Reply;
import io.github.mplus.internal.reply.ReplySlot;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.concurrent.Callable;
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
        Exchange exchange = this.exchanges.of(servletRequest);
        Progress progress = Progress.of(exchange);
        // Steps run once, so a filter that tries again would get past the one that has refused.
        Callable<ServerResponse> refusal = progress.stopped(handler);
        if (refusal != null) {
            return refusal.call();
        }
        Dispatch dispatch = new Dispatch(exchange, this.exchanges.codes(), exchange.expose(servletRequest), response);
        Chain chain = dispatch.start(this.routes.own(handler));
        Recipient pp = dispatch.pp();
        boolean[] reached = {false};
        try {
            chain.run(() -> {
                reached[0] = true;
                chain.call(handler.hook());
                return true;
            });
        } catch (Exception ex) {
            if (!dispatch.absorb(ex, chain)) {
                if (!reached[0]) {
                    progress.stopped(handler, () -> {
                        throw ex;
                    });
                }
                throw ex;
            }
        } finally {
            dispatch.leave();
        }
        ServerResponse result = asResponse(pp.slot(), pp.status());
        if (!reached[0]) {
            progress.stopped(handler, () -> result);
        }
        return result;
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
