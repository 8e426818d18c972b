package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.ServletException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** The gate for large models. Nobody waits at this server's, so a request that would have to gets the 503. */
class GateTests {

    /** The mapper skips the lists, so this is estimated at more than the share and yet takes little. */
    private static final String HEAVY = withLists(990_000);

    /** As a tree, this too is estimated at more than half of the share. */
    private static final String HEAVY_TREE = withLists(200_000);

    /** As text, this takes more than the heaviest model leaves. */
    private static final String LONG = withText("x".repeat(9_000_000));

    @RegisterExtension
    static final TestServer server = Meters.serverOf(Api.class)
            .properties(
                    "mplus.body.max-wait=0",
                    "spring.servlet.multipart.max-file-size=10MB",
                    "server.jetty.max-http-form-post-size=2MB");

    private final Api api = server.bean(Api.class);

    private final ExecutorService clients = Executors.newCachedThreadPool();

    private final List<Future<Answer>> held = new ArrayList<>();

    @BeforeAll
    static void needsTheHeapOfTheBuild() {
        assumeTrue(Runtime.getRuntime().maxMemory() <= 256 * 1024 * 1024);
    }

    @AfterEach
    void thePlacesComeBack() throws Exception {
        this.api.gone.release(this.held.size());
        for (Future<Answer> answer : this.held) {
            answer.get().is(200);
        }
        this.clients.shutdownNow();
        server.json("/note", HEAVY).isText(200, "1");
    }

    @Test
    void aModelThatFindsNoRoomGetsA503ThatTheLogAndAMeterExplain() {
        long before = new Meters(server).refused("max-wait");
        hold("/hold", HEAVY);

        server.json("/note", HEAVY).says(503, "mplus.body.max-total").hasHeader("Retry-After", "5");
        assertThat(server.problems().get(0).getThrowableProxy().getMessage()).contains("mplus.body.max-wait");
        assertThat(new Meters(server).refused("max-wait")).isEqualTo(before + 1);
    }

    @Test
    void everyWayOfMakingAModelPassesTheGate() {
        hold("/hold", HEAVY);

        server.json("/drop-in", HEAVY).is(503);
        server.json("/read/as", HEAVY).is(503);
        server.json("/read/map", HEAVY_TREE).is(503);
        server.json("/read/text", LONG).is(503);
        server.json("/read/bytes", LONG).is(503);
        server.form("/note", "text=" + "x".repeat(9_000_000)).is(503);
    }

    @Test
    void jsonCostsInAFieldOrAPartWhatItsTreeCostsAsABody() {
        byte[] json = HEAVY_TREE.getBytes(UTF_8);
        List<Supplier<Answer>> requests = List.of(
                () -> server.form("/wrapped", "note=" + HEAVY_TREE),
                () -> server.multipart("/wrapped", Multipart.of("note", HEAVY_TREE)),
                () -> server.multipart("/wrapped", Multipart.of().part("note", "blob", "application/json", json)),
                () -> server.form("/wrapped", ("notes=" + withLists(2000) + "&").repeat(100) + "note.text=x"),
                () -> server.json("/note?text=merged", HEAVY_TREE));
        requests.forEach(request -> request.get().isText(200, "1"));

        hold("/hold", HEAVY);
        requests.forEach(request -> request.get().is(503));
        server.multipart("/wrapped", Multipart.of("note.text", "x").part("file", "a.json", "application/json", json))
                .isText(200, "1");
    }

    @Test
    void smallBodiesStreamsAndSpringsOwnReadingNeverWait() {
        hold("/hold", HEAVY);
        hold("/hold", withText("x".repeat(7_500_000)));

        server.json("/note", withLists(87_000)).isText(200, "1");
        server.json("/read/stream", HEAVY).isText(200, String.valueOf(HEAVY.length()));
        server.json("/annotated", HEAVY).isText(200, "1");
    }

    @Test
    void whatIsInsideAStringCountsOnlyAsText() {
        hold("/hold", HEAVY);

        server.json("/note", withText("[{,\\\"".repeat(500_000))).isText(200, "2000000");
    }

    @Test
    void aModelBeyondTheWholeShareDoesNotWaitForSmallOnes() {
        hold("/hold", withText("x".repeat(1_000_000)));

        server.json("/note", HEAVY).isText(200, "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/callable", "/callable-that-reads", "/download"})
    void workAfterTheHandlerHoldsNoPlace(String path) {
        hold(path, HEAVY);

        await().untilAsserted(() -> server.json("/note", HEAVY).is(200));
    }

    @Test
    void aHandlerKeepsItsPlaceAfterAnInclude() {
        hold("/including", HEAVY);

        server.json("/note", HEAVY).is(503);
    }

    @ParameterizedTest
    @CsvSource({"/broken,500", "/time-out,503", "/forward,200"})
    void thePlaceComesBackHoweverARequestEnds(String path, int status) {
        server.json(path, HEAVY).is(status).hasHeader("Retry-After", null);
        server.json("/note", HEAVY_TREE + "x").is(400);
    }

    @Test
    void thePlaceComesBackAfterTheClientHasLeft() throws IOException {
        int before = this.api.arrived.get();
        Socket socket =
                server.open("POST /hold HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: "
                        + HEAVY.length() + "\r\n\r\n" + HEAVY);
        await().until(() -> this.api.arrived.get() > before);
        socket.close();
        this.api.gone.release();

        await().untilAsserted(() -> server.json("/note", HEAVY).is(200));
    }

    @Test
    void withTimeToWaitModelsTakeTurns() throws Exception {
        try (TestServer patient = Meters.serverOf(Api.class).properties("mplus.body.max-wait=1m")) {
            Api own = patient.bean(Api.class);
            List<Future<Answer>> answers = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                answers.add(this.clients.submit(() -> patient.json("/hold", HEAVY)));
            }
            await().until(() -> new Meters(patient).gauge("waiting") == 3 && own.arrived.get() == 1);
            own.gone.release(4);

            for (Future<Answer> answer : answers) {
                answer.get().isText(200, "1");
            }
            assertThat(new Meters(patient).gauge("waiting")).isZero();
        }
    }

    private void hold(String path, String body) {
        int before = this.api.arrived.get();
        this.held.add(this.clients.submit(() -> server.json(path, body)));
        await().until(() -> this.api.arrived.get() > before);
    }

    private static String withLists(int count) {
        return "{\"text\":\"x\",\"lists\":[" + "[],".repeat(count) + "[]]}";
    }

    private static String withText(String text) {
        return "{\"text\":\"" + text + "\"}";
    }

    record Note(String text) {}

    record Wrapped(Note note, List<Note> notes, MultipartFile file) {}

    @RestController
    static class Api {

        private final AtomicInteger arrived = new AtomicInteger();

        private final Semaphore gone = new Semaphore(0);

        @PostMapping("/note")
        int note(@Bind Note note) {
            return note.text().length();
        }

        @PostMapping("/wrapped")
        int wrapped(@Bind Wrapped wrapped) {
            return note(wrapped.note());
        }

        @PostMapping("/drop-in")
        int dropIn(@Bind @RequestBody Note note) {
            return note(note);
        }

        @PostMapping("/annotated")
        int annotated(@RequestBody Note note, PlusPlus pp) {
            return note(note);
        }

        @PostMapping("/read/{way}")
        long read(@PathVariable String way, PlusPlus pp) throws IOException {
            return switch (way) {
                case "as" -> note(pp.bodyAs(Note.class));
                case "map" -> pp.bodyMap().size();
                case "text" -> pp.body().length();
                case "bytes" -> pp.bodyBytes().length;
                default -> pp.request().getInputStream().transferTo(OutputStream.nullOutputStream());
            };
        }

        @PostMapping("/hold")
        int hold(@Bind Note note) {
            this.arrived.incrementAndGet();
            this.gone.acquireUninterruptibly();
            return note(note);
        }

        @PostMapping("/callable")
        Callable<Integer> callable(@Bind Note note) {
            return () -> hold(note);
        }

        @PostMapping("/callable-that-reads")
        Callable<Integer> callableThatReads(PlusPlus pp) {
            return () -> hold(pp.bodyAs(Note.class));
        }

        @PostMapping("/download")
        InputStreamResource download(@Bind Note note) {
            InputStream slowEnd = new InputStream() {
                @Override
                public int read() {
                    hold(note);
                    return -1;
                }
            };
            return new InputStreamResource(
                    new SequenceInputStream(new ByteArrayInputStream(new byte[65_536]), slowEnd));
        }

        @PostMapping("/including")
        void including(@Bind Note note, PlusPlus pp) throws IOException, ServletException {
            pp.request().getRequestDispatcher("/note").include(pp.request(), pp.response());
            hold(note);
        }

        @PostMapping("/broken")
        void broken(@Bind Note note) {
            throw new IllegalStateException("broken");
        }

        @PostMapping("/time-out")
        DeferredResult<Integer> timeOut(@Bind Note note) {
            return new DeferredResult<>(1L);
        }

        @PostMapping("/forward")
        ModelAndView forward(@Bind Note note) {
            return new ModelAndView("forward:/note");
        }
    }
}
