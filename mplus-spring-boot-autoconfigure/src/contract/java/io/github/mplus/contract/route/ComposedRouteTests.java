package io.github.mplus.contract.route;

import static io.github.mplus.contract.route.Script.ROUTES;
import static io.github.mplus.contract.route.Script.STEPS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.CodeException;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.route.Script.Moment;
import jakarta.servlet.RequestDispatcher;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/**
 * Sends requests along random ways through routes with random steps. No handler may run past a refusal or without its
 * steps, and no work that fails may end as a success.
 */
class ComposedRouteTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Stage.class, Api.class, Journal.class, Refusal.Keeper.class)
            .properties("mplus.messages.409001=taken", "logging.level.root=off");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void bothPromisesHold(long seed) {
        Random random = new Random(seed);
        Stage stage = server.bean(Stage.class);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < 200; i++) {
            Script script = Script.of(random);
            stage.script = script;
            Answer answer = send(script.path(0));
            List<String> notes = server.bean(Journal.class).take();
            String story = script + " gave " + answer + " after " + notes;
            assertThat(notes).as(story).doesNotContain("unguarded");
            if (notes.contains("failed")) {
                assertThat(answer == null || answer.status() >= 400).as(story).isTrue();
            } else if (!notes.contains("refused")) {
                assertThat(String.valueOf(answer)).as(story).startsWith("200 ").endsWith("done");
            }
            seen.addAll(notes);
        }
        assertThat(seen).containsOnly("refused", "failed", "done");
    }

    /** Returns {@code null} for a broken connection. */
    private static Answer send(String path) {
        try {
            return server.form(path, "");
        } catch (UncheckedIOException ex) {
            return null;
        }
    }

    static class Detour extends RuntimeException {

        final String path;

        Detour(String path) {
            this.path = path;
        }
    }

    static class Foreseen extends RuntimeException {}

    /** Holds the routes and the script. Even steps are hooks and odd ones middleware; the last swallows exceptions. */
    static class Stage implements MplusConfigurer {

        private final List<List<Integer>> stepsOfRoutes = new ArrayList<>();

        private final Hook[] hooks = new Hook[STEPS];

        private final Journal journal;

        volatile Script script;

        Stage(Journal journal) {
            this.journal = journal;
            Arrays.setAll(this.hooks, step -> pp -> enter(step, pp));
        }

        @Override
        public void addRoutes(Routes routes) {
            Middleware[] middleware = new Middleware[STEPS];
            Arrays.setAll(middleware, step -> (pp, next) -> wrap(step, pp, next));
            Random random = new Random(0);
            for (int i = 0; i < ROUTES; i++) {
                List<Integer> steps =
                        random.ints(random.nextInt(4), 0, STEPS).boxed().toList();
                Route route = Route.create();
                for (int step : steps) {
                    route = step % 2 == 0 ? route.before(this.hooks[step]) : route.use(middleware[step]);
                }
                this.stepsOfRoutes.add(steps);
                routes.add("/" + i, route);
            }
        }

        @Bean
        RouterFunction<ServerResponse> functions() {
            Route.Handler handler = Route.create().before(this.hooks[0]).handler(pp -> {
                check(pp, List.of(0));
                arrive(pp);
                write(pp.response().getOutputStream());
            });
            return RouterFunctions.route()
                    .POST("/{route}/RETRIED/{hop}", handler)
                    .filter((request, next) -> {
                        try {
                            ServerResponse first = next.handle(request);
                            return first.statusCode().isError() ? next.handle(request) : first;
                        } catch (RuntimeException ex) {
                            return next.handle(request);
                        }
                    })
                    .build()
                    .andRoute(RequestPredicates.POST("/{route}/FUNCTION/{hop}"), handler);
        }

        /** Checks that the route's steps have let the request in, and returns the path of the next handler. */
        String arrive(PlusPlus pp) {
            check(pp, this.stepsOfRoutes.get(Integer.parseInt(pp.pathVariable("route"))));
            int next = Integer.parseInt(pp.pathVariable("hop")) + 1;
            return next < this.script.routes().size() ? this.script.path(next) : null;
        }

        String work() throws IOException {
            if (this.script.moment() == Moment.NEVER) {
                return this.journal.note("done");
            }
            this.journal.note("failed");
            switch (this.script.exception()) {
                case 0 -> throw new EOFException();
                case 1 -> throw new Foreseen();
                case 2 -> throw new CodeException(409001);
                case 3 -> throw new ResponseStatusException(HttpStatus.BAD_GATEWAY);
                default -> throw new IllegalStateException();
            }
        }

        void write(OutputStream stream) throws IOException {
            try (OutputStream out = stream) {
                if (this.script.moment().compareTo(Moment.AFTER_OUTPUT) >= 0) {
                    out.write(new byte[this.script.moment() == Moment.AFTER_OUTPUT ? 10 : 70_000]);
                }
                out.write(work().getBytes(UTF_8));
            }
        }

        private void check(PlusPlus pp, List<Integer> steps) {
            if (steps.stream().anyMatch(step -> pp.get("in " + step) == null)) {
                this.journal.note("unguarded");
            }
        }

        private void enter(int step, PlusPlus pp) throws Exception {
            if (step == this.script.refuser()) {
                this.journal.note("refused");
                this.script.means().by(this.script.handle(), pp);
            } else {
                pp.set("in " + step, true);
            }
        }

        private void wrap(int step, PlusPlus pp, Middleware.Next next) throws Exception {
            enter(step, pp);
            try {
                next.proceed();
            } catch (Exception ex) {
                if (step != STEPS - 1) {
                    throw ex;
                }
            } finally {
                pp.set("in " + step, null);
            }
        }
    }

    @RestController
    record Api(Stage stage) {

        @PostMapping("/lobby")
        String lobby() {
            return "lobby";
        }

        @PostMapping("/{route}/VIEW/{hop}")
        ModelAndView view(PlusPlus pp) {
            return new ModelAndView("forward:" + this.stage.arrive(pp));
        }

        @PostMapping("/{route}/FORWARD/{hop}")
        void forward(PlusPlus pp) throws Exception {
            pp.request().getRequestDispatcher(this.stage.arrive(pp)).forward(pp.request(), pp.response());
        }

        @PostMapping("/{route}/EXCEPTION/{hop}")
        void detour(PlusPlus pp) {
            throw new Detour(this.stage.arrive(pp));
        }

        @PostMapping("/{route}/INCLUDE/{hop}")
        void include(PlusPlus pp) throws Exception {
            RequestDispatcher part = pp.request().getRequestDispatcher(this.stage.arrive(pp));
            pp.response().getOutputStream().print("page ");
            part.include(pp.request(), pp.response());
            part.include(pp.request(), pp.response());
        }

        @PostMapping("/{route}/VALUE/{hop}")
        String value(PlusPlus pp) throws IOException {
            this.stage.arrive(pp);
            return this.stage.work();
        }

        @PostMapping("/{route}/REPLY/{hop}")
        void reply(PlusPlus pp) throws IOException {
            this.stage.arrive(pp);
            pp.plain("done", 200);
            this.stage.work();
        }

        @PostMapping("/{route}/OUTPUT/{hop}")
        void output(PlusPlus pp) throws IOException {
            this.stage.arrive(pp);
            this.stage.write(pp.response().getOutputStream());
        }

        @PostMapping("/{route}/CALLABLE/{hop}")
        Callable<String> callable(PlusPlus pp) {
            this.stage.arrive(pp);
            return this.stage::work;
        }

        @PostMapping("/{route}/DOWNLOAD/{hop}")
        StreamingResponseBody download(PlusPlus pp) {
            this.stage.arrive(pp);
            return this.stage::write;
        }

        @ExceptionHandler
        ModelAndView follow(Detour detour) {
            return new ModelAndView("forward:" + detour.path);
        }

        @ExceptionHandler
        ResponseEntity<String> apologize(Foreseen ex) {
            return ResponseEntity.internalServerError().body("sorry");
        }
    }
}
