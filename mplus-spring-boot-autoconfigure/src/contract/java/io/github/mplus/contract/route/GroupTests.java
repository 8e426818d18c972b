package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.ContextKey;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class GroupTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .properties(
                    "server.servlet.context-path=/shop",
                    "spring.mvc.servlet.path=/web",
                    "spring.web.resources.static-locations=classpath:/groups/");

    private static final String ROOT = "/shop/web";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/admin",
                "/admin/",
                "/admin/stats",
                "/admin;v=1/stats",
                "/%61dmin/stats",
                "/admin/stats;a=b",
                "/admin/nope",
                "/admin/report.txt",
                "/admin/function",
                "/admin/filtered",
                "/admin/handler",
                "/forward",
                "/redispatch",
                "/admin/login/",
                "/admin/login/x"
            })
    void aGroupCoversItsRootAndAllBelow(String path) {
        server.get(ROOT + path).isText(401, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/admin/stats",
                "/admin/report.txt",
                "/admin/function",
                "/admin/filtered",
                "/admin/handler",
                "/forward",
                "/redispatch"
            })
    void whatItLetsInRunsItsHooksOnce(String path) {
        Answer answer = server.get(ROOT + path, "X-Token", "t").isText(200, "secret");
        assertThat(answer.headers().allValues("X-Step")).containsExactly("before", "after");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//admin/report.txt",
                "/./admin/report.txt",
                "/x/../admin/report.txt",
                "/admin//report.txt",
                "/%2e/admin/report.txt",
                "/%2561dmin/report.txt",
                "/admin%2Freport.txt",
                "/admin%252Freport.txt",
                "/admin%5Creport.txt",
                "/%20/admin/report.txt",
                "/%20admin/report.txt",
                "/;/admin/report.txt",
                "/admin/login/../report.txt",
                "/admin/open/../report.txt",
                "/admin/open/%2e%2e/report.txt",
                "/admin./report.txt"
            })
    void noSpellingOfAPathGetsAGuardedFilePastTheGroup(String path) throws IOException {
        assertThat(server.raw("GET " + ROOT + path)).startsWith("HTTP/1.1 4").doesNotContain("secret");
    }

    @Test
    void exclusionsAndNeighboursAreLeftOut() {
        server.get(ROOT + "/admin/login").isText(200, "open").hasHeader("X-Step", null);
        server.get(ROOT + "/admin/open/a").isText(200, "open");
        server.get(ROOT + "/administrator").isText(200, "open");
    }

    @Test
    void aGroupForGetCoversHeadAndNoOtherMethod() {
        server.get(ROOT + "/reads").is(403);
        server.send("HEAD", ROOT + "/reads", HttpRequest.BodyPublishers.noBody())
                .is(403);
        server.form(ROOT + "/reads", "").isText(200, "open");
    }

    @Test
    void aPreflightRunsNoHookAndARefusalKeepsItsCorsHeaders() {
        String origin = "http://localhost:3000";
        server.send(
                        "OPTIONS",
                        ROOT + "/admin/stats",
                        HttpRequest.BodyPublishers.noBody(),
                        "Origin",
                        origin,
                        "Access-Control-Request-Method",
                        "GET")
                .is(200)
                .hasHeader("Access-Control-Allow-Origin", origin)
                .hasHeader("X-Step", null);
        server.get(ROOT + "/admin/stats", "Origin", origin).is(401).hasHeader("Access-Control-Allow-Origin", origin);
    }

    @Test
    void aGroupCanBindAModel() {
        server.get(ROOT + "/paged/list?page=2").isText(200, "page 2");
        server.get(ROOT + "/paged/list?page=0").rejects("page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/functions/plain/7", "/functions/filtered/7"})
    void aFunctionalRouteBindsAndFailsLikeAController(String path) {
        server.form(ROOT + path, "page=1").is(201, "{'page':7}");
        server.form(ROOT + path.replace('7', '0'), "").rejects("page");
    }

    @Test
    void aRoutersFilterSeesTheStatusAndCanAnswerInstead() {
        server.form(ROOT + "/functions/filtered/7", "").hasHeader("X-Seen", "201");
        server.form(ROOT + "/functions/filtered/7", "", "X-Replace", "1").isText(202, "replaced");
    }

    @Test
    void aRoutersFilterThatTriesAgainDoesNotGetPastARefusal() {
        server.get(ROOT + "/retried").isText(401, "");
        server.get(ROOT + "/retried?throw=1").has(403, "{'code':403}");
    }

    @Test
    void aFilterCanReplyAndShareValues() {
        server.get(ROOT + "/administrator?stop=1").isText(429, "slow down");
        server.get(ROOT + "/shared").isText(200, "from the filter, ann");
    }

    @Test
    void aFilterThatRepliesAndStillGoesOnReachesNoHandler() {
        server.get(ROOT + "/shared?leak=1").isText(403, "");
    }

    record Page(@Min(1) int page) {}

    @Configuration(proxyBeanMethods = false)
    static class Setup implements MplusConfigurer {

        static final ContextKey<String> NOTE = ContextKey.of("note");

        @Override
        public void addRoutes(Routes routes) {
            Route guard = Route.create()
                    .before(pp -> {
                        if (pp.addRespHeader("X-Step", "before").header("X-Token") == null) {
                            pp.unauthorized();
                        }
                    })
                    .after(pp -> pp.addRespHeader("X-Step", "after"));
            routes.add("/admin/**", guard).exclude("/admin/login", "/admin/open/**");
            routes.add("/admin/stats", guard);
            routes.add("/reads", Route.create().before(PlusPlus::forbidden)).methods(HttpMethod.GET);
            routes.add("/paged", Route.create().bind(Page.class));
        }

        @Bean
        RouterFunction<ServerResponse> functions() {
            Route.Handler secret = Route.create().handler(pp -> pp.plain("secret", 200));
            Route.Handler page = Route.create().bind(Page.class).handler(pp -> pp.json(pp.model(), 201));
            return RouterFunctions.route()
                    .GET("/admin/function", request -> ServerResponse.ok().body("secret"))
                    .GET("/admin/handler", secret)
                    .POST("/functions/plain/{page}", page)
                    .add(RouterFunctions.route()
                            .GET("/admin/filtered", secret)
                            .POST("/functions/filtered/{page}", page)
                            .filter((request, next) -> {
                                ServerResponse response = next.handle(request);
                                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                                        .getResponse()
                                        .setHeader(
                                                "X-Seen",
                                                "" + response.statusCode().value());
                                return request.headers().firstHeader("X-Replace") != null
                                        ? ServerResponse.accepted().body("replaced")
                                        : response;
                            })
                            .build())
                    .build();
        }

        @Bean
        RouterFunction<ServerResponse> retried() {
            Route guarded = Route.create().before(pp -> {
                if (pp.query("throw") != null) {
                    throw new ResponseStatusException(HttpStatus.FORBIDDEN);
                }
                pp.unauthorized();
            });
            return RouterFunctions.route()
                    .GET("/retried", guarded.handler(pp -> pp.plain("secret", 200)))
                    .filter((request, next) -> {
                        try {
                            ServerResponse first = next.handle(request);
                            return first.statusCode().isError() ? next.handle(request) : first;
                        } catch (ResponseStatusException ex) {
                            return next.handle(request);
                        }
                    })
                    .build();
        }

        @Bean
        Filter sharing() {
            return (request, response, chain) -> {
                PlusPlus pp = PlusPlus.of((HttpServletRequest) request, (HttpServletResponse) response);
                if (pp.query("stop") != null) {
                    pp.plain("slow down", 429);
                    return;
                }
                if (pp.query("leak") != null) {
                    pp.forbidden();
                }
                pp.set(NOTE, "from the filter").setRequestHeader("X-User", "ann");
                chain.doFilter(request, response);
            };
        }
    }

    @RestController
    static class Api {

        @GetMapping({"/admin", "/admin/stats"})
        @CrossOrigin("http://localhost:3000")
        String secret() {
            return "secret";
        }

        @RequestMapping({"/admin/login", "/admin/open/a", "/administrator", "/reads"})
        String open() {
            return "open";
        }

        @GetMapping("/forward")
        ModelAndView forward() {
            return new ModelAndView("forward:/web/admin/stats");
        }

        @GetMapping("/redispatch")
        void redispatch(HttpServletRequest request, HttpServletResponse response) {
            request.startAsync().dispatch("/web/admin/stats");
        }

        @GetMapping("/paged/list")
        String list(PlusPlus pp) {
            return "page " + pp.model(Page.class).page();
        }

        @GetMapping("/shared")
        String shared(PlusPlus pp, @RequestHeader("X-User") String user) {
            return pp.get(Setup.NOTE) + ", " + user;
        }
    }
}
