package io.github.mplus.contract.error;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.validation.BindException;
import org.springframework.validation.ObjectError;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

class ApplicationScopeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Checked.class, Setup.class)
            .properties(
                    "spring.config.import=classpath:errors/codes.yml", "mplus.errors.scope=application",
                    "mplus.request-id.enabled=true", "spring.servlet.multipart.max-file-size=1KB");

    private static final String SERVER_ERROR = "{'code':500,'message':'Internal Server Error'}";

    @Test
    void routingErrorsKeepTheirHeaders() {
        server.get("/nope", "Accept", "text/html").is(404, "{'code':404,'message':'Not Found'}");
        server.get("/nope", "Accept-Language", "zh").is(404, "{'code':404,'message':'资源不存在'}");
        server.get("/item")
                .is(405, "{'code':405,'message':'Method Not Allowed'}")
                .hasHeader("Allow", "POST");
        assertThat(server.send("POST", "/item", "text/xml", new byte[1])
                        .has(415, "{'code':415}")
                        .header("Accept"))
                .contains("json");
        server.get("/numbers/1?size=1", "Accept", "image/png", "X-Key", "k").has(406, "{'code':406}");
        assertThat(server.problems()).allMatch(event -> event.getThrowableProxy() == null);
    }

    @Test
    void springsOwnBindingNamesItsParameters() {
        assertThat(server.get("/numbers/seven?size=1", "X-Key", "k")
                        .rejects("id")
                        .text())
                .contains("whole number")
                .doesNotContain("seven");
        server.get("/numbers/1", "X-Key", "k").rejects("size").says(400, "Required");
        server.get("/numbers/1?size=1").rejects("X-Key");
        server.get("/numbers/1?size=0", "X-Key", "k").rejects("size").says(400, "\"Min\"");
        server.get("/numbers/1?size=1&day=x", "X-Key", "k").rejects("day").says(400, "MONDAY");
        server.get("/checked?size=0").rejects("size");
        assertThat(server.get("/attribute?count=secret").rejects("count").text())
                .doesNotContain("secret");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void springsOwnBodyErrorsUseJsonNames() {
        server.json("/item", "{\"count\":1}").rejects("item_name");
        server.json("/items", "[{\"item_name\":\"a\",\"count\":1},{\"count\":1}]")
                .rejects("[1].item_name");
        server.json("/item", "{\"count\":\"x\"}").rejects("count");
        server.json("/item", "{\n,").says(400, "line 2");
        server.json("/item", "").says(400, "missing");
    }

    @Test
    void aMissingKotlinParameterIsNamedWithoutItsClass() {
        server.get("/throw/kotlin").rejects("name").says(400, "Required");
    }

    @Test
    void anOversizedUploadIsA413() {
        server.multipart("/item", Multipart.of().file("a", "a", new byte[2000])).has(413, "{'code':413}");
    }

    @Test
    void aFormThatTheContainerCannotReadIsNeverA500() {
        assertThat(server.form("/attribute", "count=1&name=%zz").status()).isLessThan(500);
        assertThat(server.send("PUT", "/attribute", "application/x-www-form-urlencoded", "name=%zz".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"exact,409002", "subclass,409002", "broader,409001", "wrapped,409002", "specific-inside,409002"})
    void theClosestMappedClassWinsThroughCauses(String kind, int code) {
        server.get("/throw/" + kind).has(409, "{'code':" + code + "}");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aDeclaredStatusIsKept() {
        server.get("/throw/status").is(410, "{'code':410,'message':'sold out'}");
        server.get("/throw/annotated").is(402, "{'code':402,'message':'pay first'}");
        server.get("/throw/response")
                .is(429, "{'code':429,'message':'Too Many Requests'}")
                .hasHeader("Retry-After", "3");
        server.get("/throw/status-5xx").is(502, "{'code':502,'message':'Bad Gateway'}");
    }

    @Test
    void theApplicationsHandlersComeFirst() {
        server.get("/throw/handled").isText(418, "own handler");
        server.get("/throw/resolved").isText(423, "");
        server.get("/bound?count=x").isText(400, "own CONVERSION");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/throw/unknown", "/throw/eof", "/throw/upstream", "/throw/error", "/nope?filter=throw", "/half"
            })
    void a5xxIsLoggedOnceWithItsIdAndCauses(String path) {
        server.get(path, "X-Request-Id", "r-7")
                .is(500, SERVER_ERROR)
                .hasHeader("X-Request-Id", "r-7")
                .hasHeader("Content-Disposition", null);
        assertThat(server.problems()).singleElement().satisfies(event -> {
            assertThat(event.getFormattedMessage()).contains("r-7");
            assertThat(ThrowableProxyUtil.asString(event.getThrowableProxy())).contains("secret");
        });
    }

    @Test
    void sendErrorAndBareRefusalsGetTheFormat() {
        server.get("/nope?filter=send", "X-Request-Id", "r-8")
                .is(403, "{'code':403,'message':'Forbidden'}")
                .hasHeader("X-Request-Id", "r-8");
        server.get("/nope?filter=bare").is(401, "{'code':401,'message':'Unauthorized'}");
        assertThat(server.get("/nope?filter=send", "Accept", "application/problem+json")
                        .<String>at("$.instance"))
                .isEqualTo("/nope");
    }

    @Test
    void aDeliberateAnswerIsLeftAlone() {
        server.get("/nope?filter=own").isText(401, "own");
        server.get("/empty").isText(404, "");
    }

    @Test
    void anErrorAfterTheCommitBreaksTheConnectionAndAddsNothing() throws IOException {
        assertThat(server.raw("GET /half?flush=1", "X-Request-Id: r-9"))
                .contains("half")
                .doesNotContain("code", "timestamp");
        assertThat(server.problems())
                .singleElement()
                .satisfies(event -> assertThat(ThrowableProxyUtil.asString(event.getThrowableProxy()))
                        .contains("r-9", "secret"));
        assertThatThrownBy(() -> server.get("/half?flush=1")).isInstanceOf(UncheckedIOException.class);
    }

    record Item(@JsonProperty("item_name") @NotBlank String name, Integer count) {}

    record Filters(String name, Integer count) {}

    static class Conflict extends RuntimeException {}

    static class Shipped extends Conflict {}

    static class ShippedAbroad extends Shipped {}

    static class Locked extends Conflict {}

    @ResponseStatus(code = HttpStatus.PAYMENT_REQUIRED, reason = "pay first")
    static class Unpaid extends RuntimeException {}

    @Configuration(proxyBeanMethods = false)
    static class Setup {

        @Bean
        HandlerExceptionResolver ownResolver() {
            return (request, response, handler, ex) -> {
                if (!(ex instanceof ConcurrentModificationException)) {
                    return null;
                }
                response.setStatus(423);
                return new ModelAndView();
            };
        }

        @Bean
        Filter refusing() {
            return (request, servletResponse, chain) -> {
                HttpServletResponse response = (HttpServletResponse) servletResponse;
                switch (Objects.toString(((HttpServletRequest) request).getQueryString(), "")) {
                    case "filter=throw" -> throw new IOException("secret");
                    case "filter=send" -> response.sendError(403, "secret");
                    case "filter=bare" -> response.setStatus(401);
                    case "filter=own" -> {
                        response.setStatus(401);
                        response.getWriter().write("own");
                    }
                    default -> chain.doFilter(request, response);
                }
            };
        }
    }

    @RestController
    @Validated
    static class Checked {

        @GetMapping("/checked")
        public int checked(@RequestParam @Min(1) int size) {
            return size;
        }
    }

    @RestController
    static class Api {

        @PostMapping("/item")
        void item(@RequestBody @Valid Item item) {}

        @PostMapping("/items")
        void items(@RequestBody List<@Valid Item> items, @RequestParam(defaultValue = "1") @Min(1) int page) {}

        @GetMapping("/numbers/{id}")
        List<Long> numbers(
                @PathVariable long id,
                @RequestParam("size") @Min(1) int count,
                @RequestHeader("X-Key") String key,
                @RequestParam(required = false) DayOfWeek day) {
            return List.of(id);
        }

        @RequestMapping("/attribute")
        void attribute(Filters filters) {}

        @GetMapping("/bound")
        void bound(@Bind Filters filters) {}

        @GetMapping("/empty")
        ResponseEntity<Void> empty() {
            return ResponseEntity.notFound().build();
        }

        @GetMapping("/half")
        void half(HttpServletResponse response, @RequestParam(defaultValue = "0") boolean flush) throws IOException {
            response.setHeader("Content-Disposition", "attachment");
            response.getWriter().write("half");
            if (flush) {
                response.flushBuffer();
            }
            throw new IllegalStateException("secret");
        }

        @GetMapping("/throw/{kind}")
        void fail(@PathVariable String kind) throws Throwable {
            ErrorResponseException limited = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
            limited.getHeaders().add("Retry-After", "3");
            throw switch (kind) {
                case "exact" -> new Shipped();
                case "subclass" -> new ShippedAbroad();
                case "broader" -> new Locked();
                case "wrapped" -> new ExecutionException(new IllegalStateException(new Shipped()));
                case "specific-inside" -> new Locked().initCause(new Shipped());
                case "status" -> new ResponseStatusException(HttpStatus.GONE, "sold out", new Shipped());
                case "status-5xx" -> new ResponseStatusException(HttpStatus.BAD_GATEWAY, "secret");
                case "annotated" -> new Unpaid();
                case "kotlin" -> missingKotlinParameter();
                case "response" -> limited;
                case "handled" -> new NoSuchElementException();
                case "resolved" -> new ConcurrentModificationException();
                case "eof" -> new UncheckedIOException(new EOFException("secret"));
                case "upstream" ->
                    new IllegalStateException(
                            new HttpMessageNotReadableException("secret", new MockHttpInputMessage(new byte[0])));
                case "error" -> new AssertionError("secret");
                default -> new IllegalStateException("outer", new IOException("secret"));
            };
        }

        /** The error as Spring's data binder makes it for a Kotlin constructor. */
        private static BindException missingKotlinParameter() {
            String type = Filters.class.getName();
            BindException invalid = new BindException(new Object(), "filters");
            invalid.addError(new ObjectError(
                    type, "Parameter specified as non-null is null: method " + type + ".<init>, parameter name"));
            return invalid;
        }

        @ExceptionHandler
        void own(NoSuchElementException ex, PlusPlus pp) {
            pp.plain("own handler", 418);
        }

        @ExceptionHandler
        ResponseEntity<String> own(BindFailure failure) {
            return ResponseEntity.status(failure.status()).body("own " + failure.kind());
        }
    }
}
