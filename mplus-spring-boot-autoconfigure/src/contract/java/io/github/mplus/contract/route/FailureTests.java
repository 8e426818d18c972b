package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.PlusPlus;
import io.github.mplus.Use;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

class FailureTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Advice.class, Journal.class)
            .properties("mplus.messages.20001.text=busy", "mplus.messages.20001.exceptions=java.lang.RuntimeException");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/download?with=bug",
                "/download?with=eof",
                "/download?with=foreseen",
                "/events",
                "/rows",
                "/swallowed?size=70000",
                "/closed?size=70000"
            })
    void aFailureAfterTheCommitBreaksTheConnectionAndIsLoggedOnce(String path) {
        assertThatThrownBy(() -> server.get(path)).isInstanceOf(UncheckedIOException.class);
        assertLoggedOnce();
    }

    @Test
    void aDownloadThatRunsOutOfTimeBreaksTheConnection() {
        assertThatThrownBy(() -> server.get("/stalled")).isInstanceOf(UncheckedIOException.class);
        server.bean(Api.class).stalled.countDown();
    }

    @Test
    void anEventStreamsTimeOutIsNoFailure() {
        server.get("/ticker?first=tick").says(200, "tick");
        server.get("/ticker").is(503);
        server.bean(Journal.class).take();
        assertThat(server.problems()).allMatch(event -> event.getThrowableProxy() == null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/swallowed?size=5", "/closed?size=5"})
    void neitherMiddlewareNorAClosedStreamHidesAFailure(String path) {
        server.get(path).has(500, "{'code':500}");
        assertLoggedOnce();
    }

    @Test
    void anUnexpectedExceptionIsLoggedEvenIfItsCodeIsA200() {
        server.get("/thrown?with=bug").is(200, "{'code':20001,'message':'busy'}");
        assertLoggedOnce();
    }

    @Test
    void anotherClientsLeavingIsThisRequestsFailure() {
        server.get("/thrown?with=left").has(500, "{'code':500}");
        assertLoggedOnce();
        assertThatThrownBy(() -> server.get("/download?with=left")).isInstanceOf(UncheckedIOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/flood", "/flood/later"})
    void aClientThatLeavesIsNoFailure(String path) throws IOException {
        try (Socket socket = server.open("GET " + path + " HTTP/1.1\r\nHost: a\r\n\r\n")) {
            assertThat(socket.getInputStream().read()).isEqualTo('H');
        }
        await().until(() -> server.bean(Journal.class).take().contains("ended " + path));
        assertThat(server.problems()).allMatch(event -> event.getThrowableProxy() == null);
    }

    @Test
    void anUploadThatEndsEarlyIsTheClientsFault() throws IOException {
        try (Socket socket = server.open("POST /upload HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\nabc")) {
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400");
        }
        assertThat(server.log()).noneMatch(line -> line.contains("/upload"));
    }

    @ParameterizedTest
    @CsvSource({"/made?with=eof,500", "/made/reply?with=eof,500", "/made?with=explained,200"})
    void aWithdrawnSuccessLeavesNeitherItsLocationNorItsStatus(String path, int status) {
        server.get(path).is(status).hasHeader("Location", null);
    }

    @Test
    void aResultIsDroppedIfMiddlewareFailsAfterItsWorkHasStarted() {
        server.get("/made/later?with=foreseen").isText(500, "sorry").hasHeader("Location", null);
    }

    private static void assertLoggedOnce() {
        Callable<Long> entries = () -> server.problems().stream()
                .filter(event ->
                        ThrowableProxyUtil.asString(event.getThrowableProxy()).contains("disk on fire"))
                .count();
        await().until(entries, count -> count > 0);
        server.bean(Journal.class).take();
        await().pollDelay(Duration.ZERO).until(entries, count -> count == 1);
    }

    static void fail(String kind) throws IOException {
        switch (kind) {
            case "eof" -> throw new EOFException("disk on fire");
            case "left" -> throw new AsyncRequestNotUsableException("disk on fire");
            case "foreseen" -> throw new ConcurrentModificationException("disk on fire");
            case "explained" -> throw new ArithmeticException();
            default -> throw new IllegalStateException("disk on fire");
        }
    }

    record Row(int id) {

        public String getName() throws IOException {
            if (this.id == 9000) {
                fail("bug");
            }
            return "row";
        }
    }

    record NoteEnd(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            String path = pp.request().getRequestURI();
            pp.onComplete(ended -> this.journal.note("ended " + path));
        }
    }

    static class Swallow implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) {
            try {
                next.proceed();
            } catch (Exception ex) {
                pp.set("swallowed", ex);
            }
        }
    }

    static class Commit implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            next.proceed();
            fail(pp.query("with"));
        }
    }

    @RestControllerAdvice
    static class Advice {

        @ExceptionHandler
        ResponseEntity<String> foreseen(ConcurrentModificationException ex) {
            return ResponseEntity.internalServerError().body("sorry");
        }

        @ExceptionHandler
        String explained(ArithmeticException ex) {
            return "explained";
        }

        /** Spring's {@code ResponseEntityExceptionHandler} does the same. */
        @ExceptionHandler
        ResponseEntity<Void> left(AsyncRequestNotUsableException ex) {
            return null;
        }
    }

    @RestController
    @Before(NoteEnd.class)
    static class Api {

        final CountDownLatch stalled = new CountDownLatch(1);

        @GetMapping("/thrown")
        void thrown(@RequestParam String with) throws IOException {
            fail(with);
        }

        @GetMapping("/download")
        StreamingResponseBody download(@RequestParam String with) {
            return out -> {
                out.write(new byte[70_000]);
                fail(with);
            };
        }

        @GetMapping("/stalled")
        StreamingResponseBody stalled(WebRequest request) {
            WebAsyncUtils.getAsyncManager(request).getAsyncWebRequest().setTimeout(300L);
            return out -> {
                out.write(new byte[70_000]);
                while (this.stalled.getCount() > 0) {
                    LockSupport.parkNanos(10_000_000);
                    Thread.interrupted();
                }
            };
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("1");
            emitter.completeWithError(new ResponseStatusException(HttpStatus.BAD_GATEWAY, "disk on fire"));
            return emitter;
        }

        @GetMapping("/ticker")
        SseEmitter ticker(@RequestParam(required = false) String first) throws IOException {
            SseEmitter emitter = new SseEmitter(100L);
            if (first != null) {
                emitter.send(first);
            }
            return emitter;
        }

        @GetMapping("/rows")
        Iterator<Row> rows() {
            return Stream.iterate(0, id -> id + 1).map(Row::new).iterator();
        }

        @GetMapping("/swallowed")
        @Use(Swallow.class)
        void swallowed(@RequestParam int size, OutputStream out) throws IOException {
            out.write(new byte[size]);
            fail("eof");
        }

        @GetMapping("/closed")
        void closed(@RequestParam int size, HttpServletResponse response) throws IOException {
            try (Writer out = response.getWriter()) {
                out.write("a".repeat(size));
                fail("eof");
            }
        }

        @GetMapping("/flood")
        void flood(OutputStream out) throws IOException {
            for (int i = 0; i < 100_000; i++) {
                out.write(new byte[100_000]);
            }
        }

        @GetMapping("/flood/later")
        StreamingResponseBody floodLater() {
            return this::flood;
        }

        @PostMapping("/upload")
        String upload(InputStream body) throws IOException {
            return "got " + body.readAllBytes().length;
        }

        @GetMapping("/made")
        @Use(Commit.class)
        ResponseEntity<Void> made() {
            return ResponseEntity.created(URI.create("/made/1")).build();
        }

        @GetMapping("/made/reply")
        @Use(Commit.class)
        void madeByReply(PlusPlus pp) {
            pp.respHeader("Location", "/made/1").status(201);
        }

        @GetMapping("/made/later")
        @Use(Commit.class)
        Callable<ResponseEntity<Void>> madeLater() {
            return this::made;
        }
    }
}
