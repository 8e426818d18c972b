package io.github.mplus.contract.route;

import io.github.mplus.Before;
import io.github.mplus.CodeException;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Use;
import io.github.mplus.ValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.Callable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The application of {@link ValueHookTests}. */
final class ValueHooks {

    private ValueHooks() {}

    static class LockedException extends Exception {}

    record Who(Journal journal) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) throws Exception {
            this.journal.note("who");
            switch (pp.header("X-Refuse", "")) {
                case "reply" -> pp.forbidden();
                case "code" -> throw new CodeException(401001);
                case "checked" -> throw new LockedException();
                case "status" -> pp.response().setStatus(402);
                case "output" -> {
                    pp.response().setStatus(402);
                    pp.response().getWriter().write("pay");
                }
                case "error" -> pp.response().sendError(410);
                case "redirect" -> pp.redirect("/login");
                default -> {}
            }
            return pp.header("X-Name", "ann");
        }
    }

    record Ask(Journal journal) implements Hook, Middleware {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.note("asked " + pp.provided(Who.class));
        }

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            handle(pp);
            next.proceed();
        }
    }

    record Catch(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            try {
                new Ask(this.journal).handle(pp);
            } catch (RuntimeException ex) {
                pp.set("caught", ex);
            }
        }
    }

    static class Hen implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return pp.provided(Egg.class);
        }
    }

    static class Egg implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return pp.provided(Hen.class);
        }
    }

    record Shop(Journal journal) implements ValueHook<Long> {

        @Override
        public Long value(PlusPlus pp) {
            Long id = pp.pathVariableAs("shop", Long.class);
            this.journal.note("shop " + id);
            return id;
        }
    }

    static class Owner implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return "owner of " + pp.provided(Shop.class);
        }
    }

    record Key(Journal journal, String header) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            if (pp.header(this.journal.note(this.header)) == null) {
                pp.forbidden();
            }
            return this.header;
        }
    }

    @RestController
    record Api(Journal journal) {

        @GetMapping({"/often", "/group/often"})
        @Before({Who.class, Ask.class, Who.class})
        String often(@Provided(Who.class) String one, @Provided(Who.class) String two, PlusPlus pp) {
            this.journal.note("handler");
            return one + " " + two + " " + pp.provided(Who.class);
        }

        @GetMapping("/asked")
        @Before(Ask.class)
        String asked() {
            return this.journal.note("handler");
        }

        @GetMapping("/caught")
        @Before(Catch.class)
        String caught() {
            return this.journal.note("handler");
        }

        @GetMapping("/middleware")
        @Use(Ask.class)
        String middleware() {
            return this.journal.note("handler");
        }

        @GetMapping("/in-handler")
        String inHandler(PlusPlus pp) {
            new Ask(this.journal).handle(pp);
            return this.journal.note("handler");
        }

        @GetMapping("/later")
        Callable<String> later(PlusPlus pp) {
            return () -> inHandler(pp);
        }

        @GetMapping("/intercepted")
        String intercepted() {
            return this.journal.note("handler");
        }

        @GetMapping("/defiant")
        ResponseEntity<String> defiant(PlusPlus pp) {
            new Catch(this.journal).handle(pp);
            return ResponseEntity.ok("secret");
        }

        @GetMapping("/defiant/later")
        Callable<ResponseEntity<String>> defiantLater(PlusPlus pp) {
            return () -> defiant(pp);
        }

        @GetMapping("/cycle")
        String cycle(@Provided(Hen.class) String hen) {
            return hen;
        }

        @GetMapping("/forward")
        @Before(Who.class)
        ModelAndView forward() {
            return new ModelAndView("forward:/often");
        }

        @GetMapping("/shops/{shop}/as/{other}")
        @Before(Owner.class)
        ModelAndView otherShop(@PathVariable long other) {
            return new ModelAndView("forward:/shops/" + other);
        }

        @GetMapping("/shops/{shop}")
        String shop(@Provided(Owner.class) String owner) {
            return owner;
        }

        @GetMapping("/keys/inner/door")
        String door() {
            return "open";
        }

        @GetMapping("/completed")
        @Before(Who.class)
        void completed(PlusPlus pp) {
            pp.onComplete(done -> this.journal.note("completed " + done.provided(Who.class)));
        }

        @ExceptionHandler(LockedException.class)
        ResponseEntity<String> locked() {
            return ResponseEntity.status(423).body("locked");
        }
    }

    @RestController
    record Plain(Journal journal) {

        @ModelAttribute
        void ask(@Provided(Who.class) String name) {
            this.journal.note("asked " + name);
        }

        @GetMapping("/attribute")
        String attribute() {
            return this.journal.note("handler");
        }
    }

    record Setup(Journal journal) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/group/**", Route.create().before(new Who(this.journal)));
            routes.add("/group/often", Route.create().before(new Who(this.journal)));
            routes.add("/keys/**", Route.create().before(new Key(this.journal, "outer")));
            routes.add("/keys/inner/**", Route.create().before(new Key(this.journal, "inner")));
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(
                                HttpServletRequest request, HttpServletResponse response, Object handler) {
                            new Ask(journal()).handle(PlusPlus.of(request, response));
                            return true;
                        }
                    })
                    .addPathPatterns("/intercepted");
        }

        @Bean
        RouterFunction<ServerResponse> functions() {
            return RouterFunctions.route()
                    .GET("/function", Route.create().handler(pp -> {
                        new Ask(this.journal).handle(pp);
                        pp.plain(this.journal.note("handler"), 200);
                    }))
                    .build();
        }
    }
}
