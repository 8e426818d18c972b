package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Use;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What {@code result()} and {@code failure()} tell after and completion hooks. */
class OutcomeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Wrapper.class, Setup.class, Journal.class)
            .properties("mplus.messages.409001=taken");

    @BeforeEach
    void forget() {
        journal();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/returned", "/entity", "/json", "/callable", "/future", "/json-later", "/function", "/router"})
    void theResultIsTheHandlersOwnValue(String path) {
        server.get(path).is(200, "{'sku':'A1'}");
        assertThat(journal()).containsExactly("after Item[sku=A1] null", "done Item[sku=A1] null");
    }

    @Test
    void theResultIsTheValueBeforeAnyAdvice() {
        server.get("/wrapped").is(200, "{'data':{'sku':'A1'}}");
        assertThat(journal()).containsExactly("after Item[sku=A1] null", "done Item[sku=A1] null");
    }

    @Test
    void theResultMayBeTextOrAView() {
        server.get("/text").isText(200, "text");
        assertThat(journal()).containsExactly("after text null", "done text null");
        server.get("/view").is(302);
        assertThat(journal()).containsExactly("after redirect:/text null", "done redirect:/text null");
    }

    @ParameterizedTest
    @CsvSource({"/void, 200", "/plain, 200", "/code, 409"})
    void anyOtherReplyHasNoResult(String path, int status) {
        server.get(path).is(status);
        assertThat(journal()).containsExactly("after null null", "done null null");
    }

    @Test
    void aRefusalIsNeitherAResultNorAFailure() {
        server.get("/refused").is(403, "{'sku':'refusal'}");
        assertThat(journal()).containsExactly("done null null");
    }

    @Test
    void aDroppedValueIsNoResult() {
        server.get("/twice").is(200, "{'sku':'first'}");
        assertThat(journal()).containsExactly("after Item[sku=first] null", "done Item[sku=first] null");
    }

    @ParameterizedTest
    @CsvSource({
        "/unexpected, 500, IllegalStateException",
        "/coded, 409, CodeException",
        "/handled, 200, ArithmeticException",
        "/recovered, 503, IllegalStateException",
        "/failing-later, 500, IllegalStateException",
        "/failing-future, 409, CodeException",
        "/invalid, 400, BindFailure",
        "/missing, 400, MissingServletRequestParameterException",
        "/timed-out, 503, AsyncRequestTimeoutException"
    })
    void theFailureIsTheExceptionThatHasEndedTheRoute(String path, int status, String failure) {
        server.get(path).is(status);
        assertThat(journal()).containsExactly("done null " + failure);
    }

    private static List<String> journal() {
        return server.bean(Journal.class).take();
    }

    private static String outcome(PlusPlus pp) {
        return pp.result() + " "
                + (pp.failure() != null ? pp.failure().getClass().getSimpleName() : null);
    }

    record Item(@NotBlank String sku) {}

    static class Refuse implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.json(new Item("refusal"), 403);
        }
    }

    static class Recover implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            try {
                next.proceed();
            } catch (IllegalStateException ex) {
                pp.json(new Item("fallback"), 503);
            }
        }
    }

    @RestController
    static class Api {

        @GetMapping({"/returned", "/wrapped"})
        Item returned() {
            return new Item("A1");
        }

        @GetMapping("/entity")
        ResponseEntity<Item> entity() {
            return ResponseEntity.ok(returned());
        }

        @GetMapping("/json")
        void json(PlusPlus pp) {
            pp.jsonOk(returned());
        }

        @GetMapping("/callable")
        Callable<Item> callable() {
            return this::returned;
        }

        @GetMapping("/future")
        CompletableFuture<Item> future() {
            return CompletableFuture.supplyAsync(this::returned);
        }

        @GetMapping("/json-later")
        CompletableFuture<Void> jsonLater(PlusPlus pp) {
            return CompletableFuture.runAsync(() -> json(pp));
        }

        @GetMapping("/text")
        String text() {
            return "text";
        }

        @GetMapping("/view")
        ModelAndView view() {
            return new ModelAndView("redirect:/text");
        }

        @GetMapping("/void")
        void nothing() {}

        @GetMapping("/plain")
        void plain(PlusPlus pp) {
            pp.plain("text", 200);
        }

        @GetMapping("/code")
        void code(PlusPlus pp) {
            pp.callbackByCode(409001, returned());
        }

        @GetMapping("/refused")
        @Before(Refuse.class)
        void refused() {}

        @GetMapping("/twice")
        Item twice(PlusPlus pp) {
            pp.jsonOk(new Item("first"));
            return new Item("second");
        }

        @GetMapping("/unexpected")
        Item unexpected() {
            throw new IllegalStateException();
        }

        @GetMapping("/coded")
        Item coded() {
            throw new CodeException(409001);
        }

        @GetMapping("/handled")
        void handled() {
            throw new ArithmeticException();
        }

        @GetMapping("/recovered")
        @Use(Recover.class)
        void recovered() {
            unexpected();
        }

        @GetMapping("/failing-later")
        Callable<Item> failingLater() {
            return this::unexpected;
        }

        @GetMapping("/failing-future")
        CompletableFuture<Item> failingFuture() {
            return CompletableFuture.supplyAsync(this::coded);
        }

        @GetMapping("/invalid")
        void invalid(@Bind Item item) {}

        @GetMapping("/missing")
        void missing(@RequestParam String sku) {}

        @GetMapping("/timed-out")
        DeferredResult<Item> timedOut() {
            return new DeferredResult<>(1L);
        }

        @ExceptionHandler(ArithmeticException.class)
        Item substitute() {
            return new Item("substitute");
        }
    }

    @ControllerAdvice
    @Order(0)
    static class Wrapper implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
            return returnType.getExecutable().getName().equals("returned");
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returnType,
                MediaType contentType,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return request.getURI().getPath().equals("/wrapped") ? Map.of("data", body) : body;
        }
    }

    record Setup(Journal journal) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add(
                    "/**",
                    Route.create()
                            .before(pp -> pp.onComplete(done -> this.journal.note("done " + outcome(done))))
                            .after(pp -> this.journal.note("after " + outcome(pp))));
        }

        @Bean
        RouterFunction<ServerResponse> functions() {
            return RouterFunctions.route()
                    .GET("/function", Route.create().handler(pp -> pp.jsonOk(new Item("A1"))))
                    .GET("/router", request -> ServerResponse.ok().body(new Item("A1")))
                    .build();
        }
    }
}
