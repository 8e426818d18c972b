package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Scope;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.AbstractController;

/** Steps on each kind of handler, and steps that are each kind of bean. Beans are lazy, which hides their classes. */
class DeclaredStepTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Beans.class, StartupWarnings.class)
            .including("actuate", ".health.")
            .properties(
                    "spring.main.lazy-initialization=true",
                    "management.server.port=0",
                    "management.server.address=127.0.0.1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/object",
                "/controller",
                "/function",
                "/exact",
                "/vague",
                "/side/guarded",
                "/side/own",
                "/side/grouped"
            })
    void aDeclaredHookRuns(String path) {
        server.get(path).isText(403, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/prototype", "/request", "/proxied"})
    void aBeanKeepsItsScope(String path) {
        server.get(path).isText(200, "open").hasHeader("X-Calls", "2");
        server.get(path).isText(200, "open").hasHeader("X-Calls", "2");
    }

    @Test
    void aBeanThatNoRouteNamesIsNotMade() {
        assertThat(server.bean(Beans.class).touched).isFalse();
    }

    @Test
    void aSubclassThatIsTheOnlyBeanRunsWithAWarning() {
        server.get("/inexact").is(401);
        assertThat(warnings())
                .filteredOn(it -> it.contains("subclass"))
                .singleElement()
                .asString()
                .contains("$Base ", "$Derived");
    }

    @Test
    void stepsThatCannotRunAreAWarning() {
        assertThat(warnings())
                .filteredOn(it -> it.contains("do not run"))
                .satisfiesExactlyInAnyOrder(
                        it -> assertThat(it).contains("$Secrets#read", "path group"),
                        it -> assertThat(it).contains("$GuardedFunction", "Route.handler"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/broken", "/side/broken"})
    void aMistakeOutsideTheMainControllersIsAWarningAndItsRouteFails(String path) {
        assertThat(warnings())
                .filteredOn(it -> it.contains("$Unmakeable cannot be created"))
                .hasSize(2);
        assertThat(server.get(path).status()).isEqualTo(500);
    }

    @Test
    void aSecondServletKeepsItsOwnResolversAndAdvice() {
        server.get("/side/who?name=root").isText(200, "GET nobody, signed");
    }

    @Test
    void aManagementPortStillAnswers() throws IOException {
        String port = server.context().getEnvironment().getProperty("local.management.port");
        try (InputStream health = URI.create("http://127.0.0.1:" + port + "/actuator/health")
                .toURL()
                .openStream()) {
            assertThat(health).asString(UTF_8).contains("UP");
        }
    }

    private static List<String> warnings() {
        return server.bean(StartupWarnings.class).messages();
    }

    static class Deny implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }

    static class Strict extends Deny {}

    static class Lenient extends Strict {

        @Override
        public void handle(PlusPlus pp) {}
    }

    record Configured(int status) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.status(this.status);
        }
    }

    record Unmakeable(Clock clock) implements Hook {

        @Override
        public void handle(PlusPlus pp) {}
    }

    static class Base implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.unauthorized();
        }
    }

    static class Derived extends Base {}

    abstract static class Counting implements Hook {

        private int calls;

        @Override
        public void handle(PlusPlus pp) {
            pp.respHeader("X-Calls", String.valueOf(++this.calls));
        }
    }

    static class PerUse extends Counting {}

    static class PerRequest extends Counting {}

    static class Proxied extends Counting {}

    @Before(Deny.class)
    static class GuardedObject implements HttpRequestHandler {

        @Override
        public void handleRequest(HttpServletRequest request, HttpServletResponse response) {}
    }

    @Before(Unmakeable.class)
    static class BrokenObject extends GuardedObject {}

    static class GuardedController extends AbstractController {

        @Override
        @Before(Deny.class)
        protected ModelAndView handleRequestInternal(HttpServletRequest request, HttpServletResponse response) {
            return null;
        }
    }

    @Before(Deny.class)
    static class GuardedFunction implements HandlerFunction<ServerResponse> {

        @Override
        public ServerResponse handle(ServerRequest request) {
            return ServerResponse.ok().build();
        }
    }

    @Endpoint(id = "secrets")
    static class Secrets {

        @ReadOperation
        @Before(Deny.class)
        public String read() {
            return "open";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Import(Secrets.class)
    static class Beans implements MplusConfigurer {

        volatile boolean touched;

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/grouped", Route.create().before(new Deny()));
        }

        @Bean("/object")
        GuardedObject object() {
            return new GuardedObject();
        }

        @Bean("/broken")
        BrokenObject broken() {
            return new BrokenObject();
        }

        @Bean("/controller")
        GuardedController controller() {
            return new GuardedController();
        }

        @Bean
        RouterFunction<ServerResponse> function() {
            return RouterFunctions.route()
                    .GET("/function", new GuardedFunction())
                    .build();
        }

        @Bean
        Deny deny() {
            return new Deny();
        }

        @Bean
        Strict strict() {
            return new Strict();
        }

        @Bean
        @Primary
        Lenient lenient() {
            return new Lenient();
        }

        @Bean
        Hook vague() {
            return new Configured(403);
        }

        @Bean
        Derived derived() {
            return new Derived();
        }

        @Bean
        @Scope("prototype")
        PerUse perUse() {
            return new PerUse();
        }

        @Bean
        @Scope("request")
        PerRequest perRequest() {
            return new PerRequest();
        }

        @Bean
        @RequestScope
        Proxied proxied() {
            return new Proxied();
        }

        @Bean
        @Scope("prototype")
        Counting unnamed() {
            this.touched = true;
            return new Counting() {};
        }

        @Bean
        ServletRegistrationBean<DispatcherServlet> side() {
            AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
            context.register(SecondServlet.class);
            ServletRegistrationBean<DispatcherServlet> servlet =
                    new ServletRegistrationBean<>(new DispatcherServlet(context), "/side/*");
            servlet.setLoadOnStartup(1);
            return servlet;
        }
    }

    @RestController
    static class Api {

        @GetMapping("/exact")
        @Before(Strict.class)
        void exact() {}

        @GetMapping("/vague")
        @Before(Configured.class)
        void vague() {}

        @GetMapping("/inexact")
        @Before(Base.class)
        void inexact() {}

        @GetMapping("/prototype")
        @Before(PerUse.class)
        @After(PerUse.class)
        String prototype() {
            return "open";
        }

        @GetMapping("/request")
        @Before(PerRequest.class)
        @After(PerRequest.class)
        String request() {
            return "open";
        }

        @GetMapping("/proxied")
        @Before(Proxied.class)
        @After(Proxied.class)
        String proxied() {
            return "open";
        }
    }
}
