package io.github.mplus.contract.body;

import static io.github.mplus.contract.body.Checksums.checksum;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How bodies arrive while another request has all of {@code max-total}. */
class TemporaryFileTests {

    private static final int MB = 1024 * 1024;

    /** No two stretches are alike, so that bytes from a wrong position would show. */
    private static final String TEXT =
            IntStream.range(100_000, 250_000).mapToObj(Integer::toString).collect(Collectors.joining());

    private static final String LARGE = "{\"text\":\"" + TEXT + "\"}";

    private static final Path HANDLES = Path.of("/proc/self/fd");

    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"), "bodies-" + UUID.randomUUID());

    @RegisterExtension
    static final TestServer server = Meters.serverOf(Checksums.class)
            .properties(
                    "mplus.body.max-size=1MB",
                    "mplus.body.max-total=1MB",
                    "mplus.body.max-disk=4MB",
                    "mplus.body.max-wait=0",
                    "server.jetty.max-http-form-post-size=2MB",
                    "java.io.tmpdir=" + FOLDER);

    private final Meters meters = new Meters(server);

    private final Checksums api = server.bean(Checksums.class);

    private Socket holder;

    @BeforeEach
    void fillTheHeap() throws IOException {
        Files.createDirectories(FOLDER);
        this.holder = start("/later", "{\"text\":\"" + "x".repeat(MB - 11) + "\"}", MB);
        await().until(() -> !this.api.pending.isEmpty() && this.meters.gauge("heap") == MB);
    }

    @AfterEach
    void everythingComesBack() throws IOException {
        this.api.finishAll();
        this.holder.close();
        await().until(() -> this.meters.gauge("heap") == 0 && this.meters.gauge("disk") == 0);
        assertThat(Files.isDirectory(HANDLES) ? openFiles() : List.<Path>of()).isEmpty();
        assertThat(FOLDER).isEmptyDirectory();
        Files.delete(FOLDER);
    }

    @Test
    void aBodyInAFileIsExactInEveryView() {
        String views = checksum(LARGE).repeat(6) + checksum(TEXT);

        server.json("/views", LARGE).isText(200, views);
        server.send(
                        "POST",
                        "/views",
                        BodyPublishers.fromPublisher(BodyPublishers.ofString(LARGE)),
                        "Content-Type",
                        "application/json")
                .isText(200, views);
        server.form("/views", "text=" + TEXT)
                .isText(200, checksum("text=" + TEXT).repeat(6) + checksum(TEXT));
        server.json("/drop-in", LARGE).isText(200, checksum(TEXT));
    }

    @Test
    void theFileIsTheServersAloneAndLastsThroughAsynchronousWork() throws IOException {
        assumeTrue(Files.isDirectory(HANDLES));
        try (Socket socket = start("/later", LARGE, LARGE.length())) {
            await().until(() -> this.api.pending.size() == 2);

            assertThat(this.meters.gauge("disk")).isEqualTo(LARGE.length());
            assertThat(openFiles()).hasSize(1);
            assertThat(Files.getPosixFilePermissions(openFiles().get(0)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            this.api.finishAll();
            assertThat(finish(socket, LARGE.length())).contains(" 200 ", checksum(LARGE));
        }
    }

    @ParameterizedTest
    @CsvSource({"/broken,500", "/time-out,503", "/forward,200", "/callable,200", "/completed,200", "/interrupted,200"})
    void theFileIsThereForTheCompletionHooksAndThenGone(String path, int status) {
        this.api.completions.clear();
        server.json(path, LARGE).is(status);

        await().until(() -> this.meters.gauge("disk") == 0 && !this.api.completions.isEmpty());
        assertThat(this.api.completions).containsOnly(checksum(LARGE));
    }

    @Test
    void theFileIsGoneAfterABadOrOversizedBody() {
        server.json("/note", LARGE + "x").is(400);
        server.send(
                        "POST",
                        "/note",
                        BodyPublishers.fromPublisher(BodyPublishers.ofString(LARGE + LARGE)),
                        "Content-Type",
                        "application/json")
                .says(413, "mplus.body.max-size");
    }

    @Test
    void theFileIsGoneAfterAClientHasLeftHalfway() throws IOException {
        Socket socket = start("/note", LARGE, 800_000);
        await().until(() -> this.meters.gauge("disk") > 700_000);
        socket.close();

        await().until(() -> this.meters.gauge("disk") == 0);
        assertThat(server.log()).isEmpty();
    }

    @Test
    void theFileIsGoneAfterAClientHasLeftAStream() throws IOException {
        try (Socket socket = start("/events", LARGE, LARGE.length())) {
            assertThat(socket.getInputStream().readNBytes(12)).asString().endsWith(" 200");
            assertThat(this.meters.gauge("disk")).isEqualTo(LARGE.length());
        }
        await().until(this.api::findsTheClientGone);
        await().until(() -> this.meters.gauge("disk") == 0);
    }

    @Test
    void clientsThatStallTakeWhatTheyHaveSentAndAreServedInTheEnd() throws IOException {
        Socket far = start("/note", LARGE, 800_000);
        List<Socket> early = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            early.add(start("/note", LARGE, 1000));
        }
        await().until(() -> this.meters.gauge("disk") > 700_000);
        assertThat(this.meters.gauge("disk")).isLessThanOrEqualTo(800_000);
        server.json("/note", LARGE).isText(200, checksum(TEXT));

        assertThat(finish(far, 800_000)).contains(" 200 ", checksum(TEXT));
        for (Socket socket : early) {
            assertThat(finish(socket, 1000)).contains(" 200 ", checksum(TEXT));
        }
    }

    @Test
    void beyondTheDiskLimitABodyIsTurnedAway() throws IOException {
        List<Socket> others = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            others.add(start("/later", LARGE, LARGE.length()));
        }
        await().until(() -> this.api.pending.size() == 5);

        assertNoRoom("max-disk", "mplus.body.max-disk");
        this.api.finishAll();
        for (Socket socket : others) {
            assertThat(finish(socket, LARGE.length())).contains(" 200 ");
        }
    }

    @Test
    void aFolderThatCannotBeWrittenTurnsABodyAwayUntilItCan() throws IOException {
        // Permissions would not stop a test that runs as root.
        Files.delete(FOLDER);
        Files.createFile(FOLDER);
        assertNoRoom("temp-file", "java.io.tmpdir");

        Files.delete(FOLDER);
        Files.createDirectory(FOLDER);
        server.json("/note", LARGE).isText(200, checksum(TEXT));
    }

    private void assertNoRoom(String limit, String logged) {
        server.json("/note", LARGE).says(503, "mplus.body.max-total").hasHeader("Retry-After", "5");
        assertThat(server.problems())
                .singleElement()
                .satisfies(event ->
                        assertThat(event.getThrowableProxy().getMessage()).contains(logged));
        server.json("/note", "{\"text\":\"small\"}").isText(200, checksum("small"));
        server.json("/stream", LARGE).isText(200, checksum(LARGE));
        assertThat(this.meters.refused(limit)).isEqualTo(1);
        server.json("/stream?again", LARGE).is(503);
    }

    /** A file that has lost its name still takes its room for as long as it is open. */
    private static List<Path> openFiles() throws IOException {
        List<Path> open = new ArrayList<>();
        try (Stream<Path> handles = Files.list(HANDLES)) {
            for (Path handle : handles.toList()) {
                try {
                    if (Files.readSymbolicLink(handle).startsWith(FOLDER)) {
                        open.add(handle);
                    }
                } catch (NoSuchFileException ex) {
                    // It has been closed since the listing.
                }
            }
        }
        return open;
    }

    private static Socket start(String path, String body, int bytes) throws IOException {
        return server.open("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                + "Content-Type: application/json\r\nContent-Length: " + body.length() + "\r\n\r\n"
                + body.substring(0, bytes));
    }

    private static String finish(Socket socket, int sent) throws IOException {
        try (socket) {
            socket.getOutputStream().write(LARGE.substring(sent).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
