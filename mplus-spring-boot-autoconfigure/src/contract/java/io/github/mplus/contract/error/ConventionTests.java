package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The settings with which a team keeps its own wire format. */
class ConventionTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, CatchAll.class, Later.class)
            .including("actuate", "micrometer")
            .properties(
                    "mplus.errors.always-200=true",
                    "mplus.errors.codes-first=true",
                    "mplus.errors.default-status=409",
                    "mplus.errors.scope=application",
                    "mplus.errors.names.code=errno",
                    "mplus.errors.names.message=msg",
                    "mplus.errors.names.errors=fields",
                    "mplus.body.max-size=1KB",
                    "mplus.messages.0=fine",
                    "mplus.messages.404=gone",
                    "mplus.messages.400001=taken",
                    "mplus.messages.1001=closed");

    @Test
    void theDefaultStatusIsForCodesThatAreNoStatusThemselves() {
        assertThat(server.bean(Messages.class).all())
                .extracting(Message::status)
                .containsExactly(200, 404, 409, 409);
    }

    @Test
    void everyErrorIsA200ThatNoCacheKeeps() {
        server.get("/code/1001").is(200, "{'errno':1001,'msg':'closed'}").hasHeader("Cache-Control", "no-store");
        server.json("/bind", "{}")
                .has(200, "{'errno':400,'fields':[{'field':'name'}]}")
                .hasHeader("Cache-Control", "no-store");
        server.json("/bind", " ".repeat(300_000)).has(200, "{'errno':413}");
        server.get("/send-error").has(200, "{'errno':418}").hasHeader("Cache-Control", "no-store");
        server.get("/code/0").is(200, "{'errno':0,'msg':'fine'}").hasHeader("Cache-Control", null);
        server.get("/shortcut").is(403);
    }

    @Test
    void theServerGoesByTheRealStatus() throws Exception {
        server.get("/refused-then-broken").is(200, "{'errno':1001,'msg':'closed'}");

        assertThat(server.bean(Api.class).completed.poll(10, TimeUnit.SECONDS)).isEqualTo(409);
        assertThat(server.log()).singleElement().asString().contains("status 409");
        MeterRegistry meters = server.bean(MeterRegistry.class);
        assertThat(meters.get("mplus.replies")
                        .tags("code", "1001", "status", "409")
                        .counter()
                        .count())
                .isPositive();
        Awaitility.await()
                .untilAsserted(() -> assertThat(meters.get("http.server.requests")
                                .tags("uri", "/refused-then-broken")
                                .timer()
                                .getId()
                                .getTag("status"))
                        .isEqualTo("409"));
    }

    @Test
    void aCodeGoesPastACatchAllButNotPastAHandlerThatIsMeantForIt() {
        server.get("/wrapped").is(200, "{'errno':1001,'msg':'closed'}");
        server.get("/special").isText(200, "special");
        server.get("/broken").isText(200, "caught");
    }

    @Test
    void aCatchAllHasTheCodeUnlessCodesComeFirst() {
        try (TestServer usual = TestServer.of(Api.class, CatchAll.class)) {
            usual.get("/code/1001").isText(200, "caught");
        }
    }

    @Test
    void anErrorCanNameItsRequest() {
        try (TestServer named = TestServer.of(Api.class)
                .properties("mplus.errors.include-request-id=true", "mplus.request-id.enabled=true")) {
            Answer answer = named.get("/broken");
            answer.has(500, "{'request_id':'" + answer.header("X-Request-Id") + "'}");
        }
    }

    @Test
    void aFormatCanGetAtTheExceptionAndTheRequestId() {
        try (TestServer own = TestServer.of(Api.class, Traced.class).properties("mplus.request-id.enabled=true")) {
            own.get("/broken", "X-Request-Id", "r-1").is(500, "{'trace':'r-1','cause':'broken'}");
        }
    }

    record Named(@NotBlank String name) {}

    static class Special extends CodeException {
        Special() {
            super(1001);
        }
    }

    @RestController
    static class Api {
        private final BlockingQueue<Integer> completed = new LinkedBlockingQueue<>();

        @GetMapping("/code/{code}")
        void code(@PathVariable int code) {
            throw new CodeException(code);
        }

        @PostMapping("/bind")
        void bind(@Bind Named named) {}

        @GetMapping("/send-error")
        void sendError(HttpServletResponse response) throws IOException {
            response.sendError(418);
        }

        @GetMapping("/shortcut")
        void shortcut(PlusPlus pp) {
            pp.forbidden();
        }

        @GetMapping("/refused-then-broken")
        void refusedThenBroken(PlusPlus pp) {
            pp.onComplete(done -> this.completed.add(done.status()));
            pp.callbackByCode(1001);
            throw new IllegalStateException("broken");
        }

        @GetMapping("/wrapped")
        void wrapped() {
            throw new IllegalStateException(new CodeException(1001));
        }

        @GetMapping("/special")
        void special() {
            throw new Special();
        }

        @GetMapping("/broken")
        void broken(PlusPlus pp) {
            throw new IllegalStateException("broken");
        }
    }

    @RestControllerAdvice
    @Order(1)
    static class CatchAll {
        @ExceptionHandler
        String caught(Exception ex) {
            return "caught";
        }
    }

    @RestControllerAdvice
    @Order(2)
    static class Later {
        @ExceptionHandler
        String special(Special ex) {
            return "special";
        }
    }

    static class Traced implements ErrorFormat {
        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            return Data.of("code", reply.code());
        }

        @Override
        public Object body(CodeReply reply, HttpServletRequest request, Context context) {
            return Data.of(
                    "trace", context.requestId(), "cause", context.exception().getMessage());
        }
    }
}
