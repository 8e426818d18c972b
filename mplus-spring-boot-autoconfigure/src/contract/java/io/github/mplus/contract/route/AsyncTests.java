package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.CodeException;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

class AsyncTests {

    /** Virtual threads are used wherever the JDK has them. */
    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Journal.class, SecondLook.class)
            .properties(
                    "mplus.request-id.enabled=true",
                    "spring.threads.virtual.enabled=true",
                    "mplus.messages.404001=gone");

    private static final List<String> ONCE = List.of("use", "before", "after", "complete");

    @ParameterizedTest
    @ValueSource(strings = {"callable", "deferred", "future", "replying", "completed", "servlet"})
    void eachStepRunsOnce(String kind) {
        server.get("/async/" + kind, "X-Request-Id", kind)
                .isText(200, kind)
                .hasHeader("X-After", "1")
                .hasHeader("X-Request-Id", kind);
        assertSteps(kind, ONCE);
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aFailureSkipsTheAfterHooks() {
        server.get("/async/failing", "X-Request-Id", "failing").is(404, "{'code':404001,'message':'gone'}");
        assertSteps("failing", List.of("use", "before", "complete"));
    }

    @Test
    void aFilterCanRefuseTheAsyncDispatch() {
        server.get("/async/callable?refuse", "X-Request-Id", "second-look").has(403, "{'code':403}");
        assertSteps("second-look", List.of("use", "before", "complete"));
    }

    @Test
    void aTimeOutIsA503AndCompletes() {
        server.get("/async/never", "X-Request-Id", "never")
                .has(503, "{'code':503}")
                .hasHeader("X-Request-Id", "never");
        assertSteps("never", List.of("use", "before", "complete"));
    }

    @Test
    void workThatIsReturnedAfterAReplyNeverStarts() {
        server.get("/async/refused", "X-Request-Id", "refused").isText(403, "");
        assertSteps("refused", ONCE);
        assertThat(server.log()).singleElement().asString().contains("Dropped a reply");
    }

    @ParameterizedTest
    @ValueSource(strings = {"events", "download"})
    void aStreamArrivesWhileItIsStillBeingMade(String kind) throws Exception {
        HttpResponse<Stream<String>> response = server.exchange(
                "GET",
                "/async/" + kind,
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofLines(),
                "X-Request-Id",
                kind);
        Iterator<String> lines = response.body().filter(line -> !line.isEmpty()).iterator();
        assertThat(lines.next()).endsWith("first");
        assertThat(response.headers().allValues("X-After")).containsExactly("1");
        server.bean(Api.class).more.release();
        assertThat(lines).toIterable().singleElement().asString().endsWith("second");
        assertSteps(kind, ONCE);
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aDisconnectCompletesQuietly() throws IOException {
        try (Socket socket = server.open("GET /async/endless HTTP/1.1\r\nHost: a\r\nX-Request-Id: endless\r\n\r\n")) {
            assertThat(socket.getInputStream().read()).isEqualTo('H');
        }
        assertSteps("endless", ONCE);
        assertThat(server.log()).noneMatch(line -> line.contains("endless"));
    }

    @Test
    void theIdStaysWithItsRequest() {
        for (int i = 0; i < 20; i++) {
            Answer answer = server.get(i % 2 == 0 ? "/async/callable" : "/async/future");
            assertThat(UUID.fromString(answer.text()).version()).isEqualTo(4);
            answer.hasHeader("X-Request-Id", answer.text());
        }
        assertThat(CompletableFuture.supplyAsync(() -> MDC.get("requestId"), server.bean(Api.class).executor)
                        .join())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "<b>", "${x}", "a%0Ab", "a,b", "\"a\""})
    void anIdThatIsNotPlainIsReplaced(String id) {
        assertThat(server.get("/async/callable", "X-Request-Id", id).header("X-Request-Id"))
                .hasSize(36);
    }

    @Test
    void anIdMayHave128Characters() {
        server.get("/nope", "X-Request-Id", "a".repeat(128)).hasHeader("X-Request-Id", "a".repeat(128));
        assertThat(server.get("/nope", "X-Request-Id", "a".repeat(129)).header("X-Request-Id"))
                .hasSize(36);
    }

    private static void assertSteps(String id, List<String> steps) {
        await().untilAsserted(() ->
                assertThat(server.bean(Journal.class).steps.get(id)).isEqualTo(steps));
    }

    /** Spring Security, too, looks at a request again when its result arrives. */
    static class SecondLook extends OncePerRequestFilter {

        @Override
        protected boolean shouldNotFilterAsyncDispatch() {
            return false;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (isAsyncDispatch(request) && "refuse".equals(request.getQueryString())) {
                response.sendError(403);
            } else {
                chain.doFilter(request, response);
            }
        }
    }

    /** Files each step under the id in the MDC, so a step without it goes missing. */
    static class Journal implements MplusConfigurer {

        final Map<String, List<String>> steps = new ConcurrentHashMap<>();

        @Override
        public void addRoutes(Routes routes) {
            routes.add(
                    "/async",
                    Route.create()
                            .use((pp, next) -> {
                                note("use");
                                pp.onComplete(ended -> note("complete"));
                                next.proceed();
                            })
                            .before(pp -> note("before"))
                            .after(pp -> note("after"), pp -> pp.addRespHeader("X-After", "1")));
        }

        private void note(String step) {
            this.steps
                    .computeIfAbsent(String.valueOf(MDC.get("requestId")), id -> new CopyOnWriteArrayList<>())
                    .add(step);
        }
    }

    @RestController
    @RequestMapping("/async")
    static class Api {

        final Semaphore more = new Semaphore(0);

        final Executor executor;

        Api(@Qualifier("applicationTaskExecutor") Executor executor) {
            this.executor = executor;
        }

        @GetMapping("/callable")
        WebAsyncTask<String> callable() {
            return new WebAsyncTask<>(10_000L, new SimpleAsyncTaskExecutor(), () -> MDC.get("requestId"));
        }

        @GetMapping("/deferred")
        DeferredResult<String> deferred() {
            DeferredResult<String> result = new DeferredResult<>();
            this.executor.execute(() -> result.setResult(MDC.get("requestId")));
            return result;
        }

        @GetMapping("/future")
        CompletableFuture<String> future() {
            return CompletableFuture.supplyAsync(() -> MDC.get("requestId"), this.executor);
        }

        @GetMapping("/replying")
        CompletableFuture<Void> replying(PlusPlus pp) {
            return CompletableFuture.runAsync(() -> pp.plain(pp.requestId(), 200), this.executor);
        }

        @GetMapping("/completed")
        CompletableFuture<Void> completed(PlusPlus pp) {
            return CompletableFuture.completedFuture(pp.requestId()).thenAccept(id -> pp.plain(id, 200));
        }

        @GetMapping("/servlet")
        void servlet(PlusPlus pp) {
            AsyncContext async = pp.request().startAsync();
            this.executor.execute(() -> {
                await().until(() -> pp.respHeader("X-After") != null);
                pp.plain(pp.requestId(), 200);
                async.complete();
            });
        }

        @GetMapping("/failing")
        CompletableFuture<String> failing() {
            return CompletableFuture.supplyAsync(() -> {
                throw new CodeException(404001);
            });
        }

        @GetMapping("/never")
        DeferredResult<String> never() {
            return new DeferredResult<>(50L);
        }

        @GetMapping("/refused")
        Callable<String> refused(PlusPlus pp) {
            pp.forbidden();
            return () -> {
                throw new AssertionError("started");
            };
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("first");
            this.executor.execute(new FutureTask<>(() -> {
                this.more.acquire();
                emitter.send("second");
                emitter.complete();
                return null;
            }));
            return emitter;
        }

        /** Spring 7 ignores a flush of this stream, so the first line has to overflow the container's buffer. */
        @GetMapping("/download")
        StreamingResponseBody download() {
            return out -> {
                out.write(("first" + "\n".repeat(100_000)).getBytes(UTF_8));
                this.more.acquireUninterruptibly();
                out.write("second\n".getBytes(UTF_8));
            };
        }

        @GetMapping("/endless")
        StreamingResponseBody endless() {
            return out -> {
                for (int i = 0; i < 100_000; i++) {
                    out.write(new byte[100_000]);
                }
            };
        }
    }
}
