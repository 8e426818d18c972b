package io.github.mplus.sample;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The whole sample on a real server, which is started once for all tests that extend this class. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
public abstract class RunningSample {

    protected Client client;

    @BeforeEach
    void connect(@LocalServerPort int port) {
        this.client = new Client(port);
    }
}
