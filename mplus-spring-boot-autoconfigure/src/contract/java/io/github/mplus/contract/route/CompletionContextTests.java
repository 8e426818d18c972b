package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.MDC;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.support.RequestContextUtils;

/** A completion hook sees what an interceptor's {@code afterCompletion} sees, and the status that the client gets. */
class CompletionContextTests {

    private static final String ANN = "Basic " + Base64.getEncoder().encodeToString("ann:pw".getBytes(UTF_8));

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .including("security")
            .without("ManagementWebSecurity")
            .properties("mplus.request-id.enabled=true");

    @ParameterizedTest
    @CsvSource({"ok,200", "code,409", "crash,500", "denied,403", "sent,404", "later,200", "forward,200"})
    void howeverTheRouteEnds(String outcome, int status) throws InterruptedException {
        server.get(
                        "/audited/" + outcome + "?name=a",
                        "Authorization",
                        ANN,
                        "Accept-Language",
                        "de-CH",
                        "X-Request-Id",
                        "r-1")
                .is(status);
        BlockingQueue<String> entries = server.bean(Setup.class).entries;
        assertThat(entries.poll(10, TimeUnit.SECONDS)).isEqualTo(status + " ann ann true de-CH r-1");
        assertThat(entries).isEmpty();
    }

    @Test
    void aHookCanAskForItsRouteAndForAModelThatMayNotBeThere() {
        server.get("/audited/ok?name=a", "Authorization", ANN)
                .hasHeader("X-Before", "audited /audited/{outcome} null")
                .hasHeader("X-After", "audited /audited/{outcome} Named[name=a]");
        server.get("/function", "Authorization", ANN).hasHeader("X-After", "null /function null");
        await().until(() -> server.bean(Setup.class).entries.poll() != null);
    }

    @Test
    void aTaskHasTheRequestIdUnlessAnotherDecoratorTakesTheOnlyPlace() {
        server.get("/task", "Authorization", ANN, "X-Request-Id", "r-1")
                .isText(200, SpringBootVersion.getVersion().startsWith("3.") ? "null decorated" : "r-1 decorated");
    }

    record Named(String name) {}

    @RestController
    static class Api {

        @GetMapping("/audited/{outcome}")
        Object audited(@PathVariable String outcome, @Bind Named model, HttpServletResponse response)
                throws IOException {
            switch (outcome) {
                case "code" -> throw new CodeException(409).withText("no");
                case "crash" -> throw new IllegalStateException("no database");
                case "denied" -> throw new AccessDeniedException("no");
                case "sent" -> response.sendError(404);
                default -> {}
            }
            Callable<String> later = () -> "ok";
            return outcome.equals("later")
                    ? later
                    : (outcome.equals("forward") ? new ModelAndView("forward:/task") : null);
        }

        @GetMapping("/task")
        String task(HttpServletRequest request) throws Exception {
            return RequestContextUtils.findWebApplicationContext(request)
                    .getBean("applicationTaskExecutor", AsyncTaskExecutor.class)
                    .submit(() -> MDC.get("requestId") + " " + MDC.get("own"))
                    .get();
        }
    }

    static class Setup implements MplusConfigurer {

        final BlockingQueue<String> entries = new LinkedBlockingQueue<>();

        @Override
        public void addRoutes(Routes routes) {
            routes.add(
                    "/audited",
                    Route.create()
                            .before(pp -> pp.respHeader("X-Before", route(pp)).onComplete(this::audit))
                            .after(Setup::describe));
        }

        @Bean
        RouterFunction<ServerResponse> function() {
            return RouterFunctions.route()
                    .GET("/function", Route.create().handler(Setup::describe))
                    .build();
        }

        @Bean
        TaskDecorator decorator() {
            return task -> () -> {
                MDC.put("own", "decorated");
                task.run();
            };
        }

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.httpBasic(Customizer.withDefaults()).build();
        }

        @Bean
        UserDetailsService users() {
            return name -> User.withUsername(name).password("{noop}pw").build();
        }

        private static void describe(PlusPlus pp) {
            pp.respHeader("X-After", route(pp));
        }

        private static String route(PlusPlus pp) {
            return (pp.handlerMethod() != null ? pp.handlerMethod().getMethod().getName() : null) + " " + pp.pattern()
                    + " " + pp.boundModel();
        }

        private void audit(PlusPlus pp) {
            this.entries.add(String.join(
                    " ",
                    String.valueOf(pp.status()),
                    SecurityContextHolder.getContext().getAuthentication().getName(),
                    pp.request().getUserPrincipal().getName(),
                    String.valueOf(RequestContextHolder.getRequestAttributes() != null),
                    LocaleContextHolder.getLocale().toLanguageTag(),
                    MDC.get("requestId")));
        }
    }
}
