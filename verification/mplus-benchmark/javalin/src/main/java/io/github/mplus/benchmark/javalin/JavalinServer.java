package io.github.mplus.benchmark.javalin;

import io.github.mplus.benchmark.common.ErrorBody;
import io.github.mplus.benchmark.common.Greeting;
import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.common.Order;
import io.github.mplus.benchmark.common.Person;
import io.github.mplus.benchmark.common.Profile;
import io.github.mplus.benchmark.common.Ready;
import io.github.mplus.benchmark.common.Search;
import io.github.mplus.benchmark.common.Validating;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.json.JavalinJackson3;
import java.util.function.Function;
import tools.jackson.databind.json.JsonMapper;

/** Javalin on its own Jetty, with the Jackson and the validator of the other servers. */
public final class JavalinServer {

    private final Validating validating = new Validating();

    private JavalinServer() {}

    public static void main(String[] args) {
        Javalin javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.jsonMapper(new JavalinJackson3(JsonMapper.shared(), false));
            new JavalinServer().addRoutes(config.routes);
        });
        Ready.announce(javalin.start("127.0.0.1", 0).port());
    }

    private void addRoutes(RoutesConfig routes) {
        routes.get("/greetings/{id}", ctx -> ctx.json(Greeting.hello(Long.parseLong(ctx.pathParam("id")))));
        routes.post("/people", ctx -> reply(ctx, ctx.bodyAsClass(Person.class), Function.identity()));
        routes.get("/search", ctx -> reply(ctx, Search.from(ctx::queryParam), Function.identity()));
        routes.get("/addresses/{id}", ctx -> ctx.status(400).json(new ErrorBody.Code(400001, "addr not exists")));
        routes.get("/orders/{id}", ctx -> ctx.status(404).json(new ErrorBody.Code(404001, "order not found")));
        routes.post("/orders", ctx -> reply(ctx, ctx.bodyAsClass(Order.class), Order::summary));
        routes.post("/imports", ctx -> reply(ctx, ctx.bodyAsClass(Import.class), Import::summary));
        routes.post("/profiles", ctx -> reply(ctx, Profile.from(ctx::formParam), Profile::summary));
    }

    private <T> void reply(Context ctx, T model, Function<T, ?> handler) {
        ErrorBody errors = this.validating.errors(model);
        if (errors != null) {
            ctx.status(400).json(errors);
        } else {
            ctx.json(handler.apply(model));
        }
    }
}
