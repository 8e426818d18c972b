package io.github.mplus.contract.actuator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Use;
import io.github.mplus.contract.TestServer;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class ActuatorTests {

    private static final String HERE = ActuatorTests.class.getName() + "$";

    @RegisterExtension
    static final TestServer server = TestServer.of(Shop.class)
            .including("actuate", "micrometer", ".health.")
            .properties(
                    "management.endpoints.web.exposure.include=mplus",
                    "spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE",
                    "mplus.errors.scope=application",
                    "mplus.messages.404001.text=no such order",
                    "mplus.messages.404001.translations.zh-CN=找不到订单",
                    "mplus.messages.409001=sold out");

    private final MeterRegistry meters = server.bean(MeterRegistry.class);

    @Test
    void theEndpointListsTheCodes() {
        server.get("/actuator/mplus").has(200, """
                {codes:[{code:404001,status:404,text:'no such order',translations:{'zh-CN':'找不到订单'}},
                {code:409001,status:409,text:'sold out',translations:{}}]}""");
    }

    @Test
    void theEndpointListsARoutesStepsInRunningOrder() {
        assertThat(routes("/orders/{id}"))
                .singleElement()
                .isEqualTo(Data.of(
                        "pattern", "/orders/{id}",
                        "methods", List.of("GET"),
                        "middleware", List.of(HERE + "Timing"),
                        "before", List.of(HERE + "OfGroup", HERE + "OfClass", HERE + "OfMethod"),
                        "model", Data.of("type", HERE + "Wanted", "sources", List.of("PATH"), "groups", List.of()),
                        "handler", HERE + "Shop#find",
                        "after", List.of(HERE + "OfMethod"),
                        "codes", List.of(404001)));
    }

    @Test
    void methodsThatAPathGroupCoversHaveAnEntryOfTheirOwn() {
        List<Map<String, Object>> routes = routes("/orders/any");
        assertThat(routes).hasSize(2);
        assertThat(routes.get(0))
                .containsEntry("methods", List.of("GET", "HEAD"))
                .containsEntry("before", List.of(HERE + "OfGroup", HERE + "OfClass"));
        assertThat(routes.get(1)).containsEntry("before", List.of(HERE + "OfClass"));
    }

    @Test
    void functionalRoutesAreListedAndRoutesWithoutMplusAreNot() {
        assertThat(routes("/function")).singleElement().extracting("handler").isEqualTo("a lambda in " + HERE + "Shop");
        assertThat(routes("/error")).isEmpty();
    }

    @Test
    void repliesAreCountedByCode() {
        server.get("/sold-out").is(409);
        server.get("/sold-out").is(409);
        assertThat(this.meters
                        .get("mplus.replies")
                        .tags("code", "409001", "status", "409")
                        .counter()
                        .count())
                .isEqualTo(2);
    }

    @Test
    void bindFailuresAreCountedByKind() {
        double conversions = failures("conversion");
        double constraints = failures("constraint");
        server.get("/orders/x").is(400);
        server.get("/orders/y").is(400);
        server.get("/orders/0").is(400);
        assertThat(failures("conversion") - conversions).isEqualTo(2);
        assertThat(failures("constraint") - constraints).isEqualTo(1);
    }

    @Test
    void aCodeThatIsNotRegisteredNeverBecomesATag() {
        server.get("/code?code=123456").is(500);
        assertThat(this.meters.get("mplus.replies").counters())
                .map(counter -> counter.getId().getTag("code"))
                .contains("500")
                .doesNotContain("123456");
    }

    @ParameterizedTest
    @CsvSource({
        "/orders/7, /orders/{id}, 404",
        "/orders/z, /orders/{id}, 400",
        "/refused, /refused, 403",
        "/broken, /broken, 500",
        "/function, /function, 202"
    })
    void springsOwnMetricKeepsTheStatusAndThePattern(String path, String pattern, int status) {
        server.get(path).is(status);
        // The timer stops after the response has been sent.
        await().untilAsserted(() -> assertThat(this.meters
                        .find("http.server.requests")
                        .tag("uri", pattern)
                        .timers())
                .map(timer -> timer.getId().getTag("status"))
                .contains(String.valueOf(status))
                .doesNotContain("200"));
    }

    private double failures(String kind) {
        return this.meters
                .get("mplus.bind.failures")
                .tag("kind", kind)
                .counter()
                .count();
    }

    private static List<Map<String, Object>> routes(String pattern) {
        return server.get("/actuator/mplus").is(200).at("$.routes[?(@.pattern == '" + pattern + "')]");
    }

    @RestController
    @Before(OfClass.class)
    static class Shop implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/orders/**", Route.create().before(new OfGroup())).methods(HttpMethod.GET);
        }

        @GetMapping("/orders/{id}")
        @Use(Timing.class)
        @Before(OfMethod.class)
        @After(OfMethod.class)
        @Codes(404001)
        void find(@Bind(from = Bind.Source.PATH) Wanted wanted) {
            throw new CodeException(404001);
        }

        @RequestMapping("/orders/any")
        void any() {}

        @GetMapping("/sold-out")
        void soldOut(PlusPlus pp) {
            pp.callbackByCode(409001);
        }

        @GetMapping("/code")
        void code(@RequestParam int code, PlusPlus pp) {
            pp.callbackByCode(code);
        }

        @GetMapping("/refused")
        @Before(Refuse.class)
        void refused() {}

        @GetMapping("/broken")
        void broken() {
            throw new IllegalStateException("broken");
        }

        @Bean
        static RouterFunction<ServerResponse> functions() {
            return RouterFunctions.route()
                    .GET("/function", Route.create().handler(pp -> pp.status(202)))
                    .build();
        }
    }

    record Wanted(@Min(1) long id) {}

    static class Timing implements Middleware {
        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            next.proceed();
        }
    }

    static class OfGroup implements Hook {
        @Override
        public void handle(PlusPlus pp) {}
    }

    static class OfClass extends OfGroup {}

    static class OfMethod extends OfGroup {}

    static class Refuse implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }
}
