package io.github.mplus.contract.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** The room that all requests share for large bodies. Here it is enough for one of them at a time. */
class BudgetTests {

    private static final String LARGE = "{\"text\":\"" + "x".repeat(900_000) + "\"}";

    @RegisterExtension
    static final TestServer server =
            TestServer.of(Api.class).properties("mplus.body.max-size=1MB", "mplus.body.max-total=1MB");

    private final ExecutorService clients = Executors.newCachedThreadPool();

    @AfterEach
    void stopClients() {
        this.clients.shutdownNow();
    }

    @Test
    void aBodyBeyondTheBudgetWaitsAndThenGetsA503WhileSmallOnesAreAnswered() throws Exception {
        Api api = server.bean(Api.class);
        Future<Answer> holder = this.clients.submit(() -> server.json("/hold", LARGE));
        DeferredResult<Integer> held = api.held.poll(20, TimeUnit.SECONDS);
        Future<Answer> dropIn = this.clients.submit(() -> server.json("/drop-in", LARGE));
        Future<Answer> streamed = this.clients.submit(() -> server.json("/stream", LARGE));

        server.json("/note", "{\"text\":\"small\"}").isText(200, "5");
        server.json("/note", LARGE).says(503, "mplus.body.max-total").hasHeader("Retry-After", "5");
        dropIn.get().says(503, "mplus.body.max-total");
        streamed.get().isText(200, String.valueOf(LARGE.length()));

        Future<Answer> next = this.clients.submit(() -> server.json("/note", LARGE));
        held.setResult(1);
        holder.get().is(200);
        next.get().isText(200, "900000");
    }

    @Test
    void bodiesThatArriveTogetherTakeTurns() throws Exception {
        Callable<Answer> chunked = () -> server.send(
                "POST",
                "/note",
                BodyPublishers.fromPublisher(BodyPublishers.ofString(LARGE)),
                "Content-Type",
                "application/json");
        List<Callable<Answer>> requests = new ArrayList<>(Collections.nCopies(6, () -> server.json("/note", LARGE)));
        requests.addAll(Collections.nCopies(6, chunked));

        for (Future<Answer> answer : this.clients.invokeAll(requests)) {
            answer.get().isText(200, "900000");
        }
    }

    @Test
    void theRoomComesBackHoweverARequestEnds() throws Exception {
        server.json("/time-out", LARGE).is(503);
        server.json("/note", LARGE + "x").is(400);
        server.json("/broken", LARGE).is(500);
        start(800_000).close();

        server.json("/note", LARGE).isText(200, "900000");
    }

    @Test
    void clientsThatHaveSentLittleHoldLittle() throws Exception {
        List<Socket> slow = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            slow.add(start(1000));
        }
        server.json("/note", LARGE).isText(200, "900000");

        for (Socket socket : slow) {
            assertThat(finish(socket, 1000)).contains(" 200 ");
        }
    }

    @Test
    void aClientThatStallsLosesItsRoomToOneThatWaits() throws Exception {
        Socket stalled = start(800_000);
        Awaitility.await().until(() -> server.bean(Api.class).read.get() >= 800_000);
        server.json("/note", LARGE).isText(200, "900000");

        assertThat(finish(stalled, 800_000)).contains(" 503 ", "max-total");
    }

    @Test
    void aBudgetThatNoBodyOfTheLargestSizeFitsStopsStartUp() {
        assertThatThrownBy(() ->
                        TestServer.of().properties("mplus.body.max-total=1MB").context())
                .hasMessageContaining("mplus.body.max-total");
    }

    private static Socket start(int bytes) throws IOException {
        server.bean(Api.class).read.set(0);
        return server.open(
                "POST /counted HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: "
                        + LARGE.length() + "\r\n\r\n" + LARGE.substring(0, bytes));
    }

    private static String finish(Socket socket, int sent) throws IOException {
        try (socket) {
            socket.getOutputStream().write(LARGE.substring(sent).getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    record Note(String text) {}

    @RestController
    static class Api {

        private final BlockingQueue<DeferredResult<Integer>> held = new LinkedBlockingQueue<>();

        private final AtomicInteger read = new AtomicInteger();

        @PostMapping("/note")
        int note(@Bind Note note) {
            return note.text().length();
        }

        @PostMapping("/drop-in")
        int dropIn(@Bind @RequestBody Note note) {
            return note.text().length();
        }

        @PostMapping("/stream")
        long stream(PlusPlus pp) throws IOException {
            return pp.request().getInputStream().transferTo(OutputStream.nullOutputStream());
        }

        @PostMapping("/counted")
        int counted(PlusPlus pp) throws IOException {
            InputStream in = pp.request().getInputStream();
            byte[] scrap = new byte[1000];
            for (int count = 0; count >= 0; count = in.read(scrap)) {
                this.read.addAndGet(count);
            }
            return pp.bodyBytes().length;
        }

        @PostMapping("/hold")
        DeferredResult<Integer> hold(@Bind Note note) {
            DeferredResult<Integer> result = new DeferredResult<>(60_000L);
            this.held.add(result);
            return result;
        }

        @PostMapping("/time-out")
        DeferredResult<Integer> timeOut(@Bind Note note) {
            return new DeferredResult<>(1L);
        }

        @PostMapping("/broken")
        void broken(@Bind Note note) {
            throw new IllegalStateException("broken");
        }
    }
}
