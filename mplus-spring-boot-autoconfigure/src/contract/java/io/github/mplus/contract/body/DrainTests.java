package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Which refused bodies keep a thread while their clients stall. */
class DrainTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class).properties("mplus.body.max-size=100KB");

    private final List<Socket> clients = new ArrayList<>();

    @AfterEach
    void leave() throws IOException {
        for (Socket client : this.clients) {
            client.close();
        }
        await().until(() -> draining() == 0);
    }

    @Test
    void atMostEightAreDrainedAtATime() throws IOException {
        for (int i = 0; i < 12; i++) {
            assertThat(stall("/note")).endsWith(" 413");
        }
        await().until(() -> draining() == 8);

        leave();
        assertThat(stall("/note")).endsWith(" 413");
        await().until(() -> draining() == 1);
    }

    @Test
    void a503OfTheApplicationIsNotDrained() throws IOException {
        assertThat(stall("/busy")).endsWith(" 503");
        assertThat(stall("/note")).endsWith(" 413");

        await().until(() -> draining() == 1);
    }

    /** Sends the start of a large body, and returns the start of the answer. */
    private String stall(String path) throws IOException {
        Socket client = server.open("POST " + path
                + " HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 5000000\r\n\r\n{");
        this.clients.add(client);
        return new String(client.getInputStream().readNBytes(12), UTF_8);
    }

    /** Counts the threads that are still in mplus's code, as no handler here blocks. */
    private static long draining() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(stack)
                        .anyMatch(frame -> frame.getClassName().startsWith("io.github.mplus.internal.")))
                .count();
    }

    @RestController
    static class Api {

        @PostMapping("/note")
        int note(@Bind Map<String, Object> note) {
            return note.size();
        }

        @PostMapping("/busy")
        void busy(PlusPlus pp) {
            pp.status(503);
        }
    }
}
