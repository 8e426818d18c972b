package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Use;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.view.InternalResourceView;

class RefusalTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class, Journal.class, Refusal.Keeper.class);

    static Stream<Arguments> refusals() {
        return Stream.of(Refusal.values())
                .flatMap(means -> Stream.of(Refusal.Handle.values()).map(handle -> Arguments.of(means, handle)));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void nothingRunsPastAHookOrMiddlewareThatRefuses(Refusal means, Refusal.Handle handle) {
        for (String path : List.of("/hooked", "/wrapped")) {
            server.get(path + "?by=" + means + "&via=" + handle).is(means.status);
            assertThat(steps()).containsExactly("gate");
        }
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aRefusalHoldsInAnIncludeAfterOtherOutput(Refusal means, Refusal.Handle handle) {
        assertThat(server.get("/page?by=" + means + "&via=" + handle).text()).doesNotContain("vault");
        assertThat(steps()).containsOnly("gate");
    }

    @Test
    void outputThatAFilterKeepsIsARefusal() {
        server.get("/hooked?by=OUTPUT&via=HOLDER", "X-Buffer", "1").isText(200, "no");
        assertThat(steps()).containsExactly("gate");
    }

    @Test
    void aSuccessStatusIsNoRefusal() {
        server.get("/accepted").isText(202, "vault");
    }

    @Test
    void aStatusOrOutputFromBeforeTheStepIsNoRefusal() {
        server.get("/detour").isText(401, "vault").hasHeader("X-Seen", "401");
        server.get("/page").isText(200, "page vaultvault");
        server.get("/scribbled").isText(200, "vault");
    }

    @ParameterizedTest
    @EnumSource(Refusal.Handle.class)
    void theStatusThatIsThereAlreadyStillRefuses(Refusal.Handle handle) {
        server.get("/detour?by=STATUS&via=" + handle).isText(401, "");
        assertThat(steps()).containsExactly("gate");
    }

    @Test
    void anExceptionInAnIncludeFailsThePage() {
        server.get("/page?by=EXCEPTION&via=HOLDER").has(409, "{'code':409}");
    }

    @Test
    void aForwardAfterAReplyIsDropped() {
        server.get("/forgetful").isText(403, "");
        assertThat(steps()).isEmpty();
        assertThat(server.log()).singleElement().asString().contains("Dropped a reply");
    }

    @Test
    void aHookThatThrewRunsAgainAfterAnExceptionHandlersForward() {
        server.get("/bounced").is(403);
        assertThat(steps()).containsExactly("bouncer", "bouncer");
    }

    @Test
    void anErrorPagesForwardIsGuarded() {
        server.get("/nowhere?by=REPLY&via=HOLDER", "Accept", "text/html").is(403);
        assertThat(steps()).containsExactly("gate");
        server.get("/nowhere", "Accept", "text/html").isText(404, "vault");
    }

    @ParameterizedTest
    @CsvSource({
        "name,1/b,owner vault",
        "name,2/a,owner owner vault",
        "all,1/a,owner vault",
        "all,1/b,owner owner vault",
        "attribute,2/a,owner owner vault",
        "model,2/a,owner owner vault",
        "nothing,2/b,owner vault"
    })
    void aHookThatHasPassedRunsAgainIfWhatItReadDiffers(String reads, String target, String expected) {
        server.get("/from/1/a?reads=" + reads + "&to=/to/" + target).isText(200, "vault");
        assertThat(steps()).containsExactly(expected.split(" "));
    }

    @Test
    void onlyAHooksLatestRunCanHold() {
        server.get("/from/1/a?reads=name&to=/from/2/a%3Fto=/to/1/a").isText(200, "vault");
        assertThat(steps()).containsExactly("owner", "owner", "owner", "vault");
    }

    @Test
    void aHookThatHasLookedAtItsHandlerRunsAgainForAnother() {
        server.get("/from/1/a?reads=handler&to=/to/1/a").isText(200, "vault");
        assertThat(steps()).containsExactly("owner", "owner", "vault");
    }

    @Test
    void threadsOfTheHandlerStillInheritTheRequestsAttributes() {
        server.get("/inherited").isText(200, "true");
    }

    @BeforeEach
    void forget() {
        steps();
    }

    private static List<String> steps() {
        return server.bean(Journal.class).take();
    }

    record Gate(Journal journal) implements Hook, Middleware {

        @Override
        public void handle(PlusPlus pp) throws Exception {
            this.journal.note("gate");
            pp.response().setHeader("X-Seen", String.valueOf(pp.status()));
            if (pp.request().getParameter("by") != null) {
                Refusal.valueOf(pp.request().getParameter("by"))
                        .by(Refusal.Handle.valueOf(pp.request().getParameter("via")), pp);
            }
        }

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            handle(pp);
            next.proceed();
        }
    }

    record Bouncer(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.note("bouncer");
            if (pp.get("bounced") == null) {
                pp.set("bounced", true);
                throw new SecurityException();
            }
            pp.forbidden();
        }
    }

    record Place(String id) {}

    record Owner(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.note("owner");
            switch (pp.request().getParameter("reads")) {
                case "name" -> pp.pathVariable("id");
                case "all" -> pp.pathVariables();
                case "attribute" -> pp.request().getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
                case "handler" -> pp.request().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
                case "model" -> pp.model(Place.class);
                default -> pp.method();
            }
        }
    }

    static class Accept implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            Refusal.Handle.KEPT.of(pp).setStatus(202);
        }
    }

    record Setup(Journal journal) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/grouped", Route.create().before(new Gate(this.journal)));
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(
                                HttpServletRequest request, HttpServletResponse response, Object handler) {
                            RequestContextHolder.setRequestAttributes(
                                    RequestContextHolder.getRequestAttributes(), true);
                            return true;
                        }
                    })
                    .addPathPatterns("/inherited");
        }

        @Bean
        View error() {
            return new InternalResourceView("/grouped");
        }

        @Bean
        Filter buffering() {
            Filter tagging = new ShallowEtagHeaderFilter();
            return (request, response, chain) -> {
                if (((HttpServletRequest) request).getHeader("X-Buffer") != null) {
                    tagging.doFilter(request, response, chain);
                } else {
                    chain.doFilter(request, response);
                }
            };
        }
    }

    @RestController
    record Api(Journal journal) {

        @GetMapping("/lobby")
        String lobby() {
            return "lobby";
        }

        @GetMapping("/grouped")
        String vault() {
            return this.journal.note("vault");
        }

        @GetMapping("/hooked")
        @Before(Gate.class)
        String hooked() {
            return vault();
        }

        @GetMapping("/wrapped")
        @Use(Gate.class)
        String wrapped() {
            return vault();
        }

        @GetMapping("/accepted")
        @Before(Accept.class)
        String accepted() {
            return vault();
        }

        @GetMapping({"/bounced", "/bounced/again"})
        @Before(Bouncer.class)
        String bounced() {
            return vault();
        }

        @ExceptionHandler
        ModelAndView bounce(SecurityException ex) {
            return new ModelAndView("forward:/bounced/again");
        }

        @GetMapping("/page")
        void page(HttpServletRequest request, HttpServletResponse response) throws Exception {
            response.getOutputStream().print("page ");
            request.getRequestDispatcher("/hooked").include(request, response);
            request.getRequestDispatcher("/wrapped").include(request, response);
        }

        @GetMapping("/detour")
        ModelAndView detour() {
            return new ModelAndView("forward:/hooked", HttpStatus.UNAUTHORIZED);
        }

        @GetMapping("/scribbled")
        void scribbled(PlusPlus pp) throws Exception {
            pp.response().getOutputStream().print("draft");
            pp.request().getRequestDispatcher("/hooked").forward(pp.request(), pp.response());
        }

        @GetMapping("/forgetful")
        void forgetful(PlusPlus pp) throws Exception {
            pp.forbidden();
            pp.request().getRequestDispatcher("/grouped").forward(pp.request(), pp.response());
        }

        @GetMapping("/from/{id}/{tab}")
        @Before(Owner.class)
        ModelAndView from(@RequestParam String[] to) {
            return new ModelAndView("forward:" + to[0]);
        }

        @GetMapping("/to/{id}/{tab}")
        @Before(Owner.class)
        String to() {
            return vault();
        }

        @GetMapping("/inherited")
        @Before(Gate.class)
        String inherited() throws Exception {
            FutureTask<Boolean> task = new FutureTask<>(() -> RequestContextHolder.getRequestAttributes() != null);
            new Thread(task).start();
            return task.get().toString();
        }
    }
}
