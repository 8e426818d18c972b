package io.github.mplus.contract.spa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An app whose files change while it runs, in an application that also has Spring Boot's welcome page. */
class DirectoryAppTests {

    @TempDir
    static Path directory;

    private static TestServer server;

    @BeforeAll
    static void describeServer() throws IOException {
        release("index.html", "first");
        server = TestServer.of()
                .properties(
                        "mplus.spa.enabled=true",
                        "mplus.spa.location=" + directory.toUri(),
                        "spring.web.resources.static-locations=" + directory.toUri(),
                        "server.compression.enabled=true");
    }

    @AfterAll
    static void stopServer() {
        server.close();
    }

    @Test
    void aNewPageOfTheSameDateAndLengthReplacesTheCachedOne() throws IOException {
        for (String path : new String[] {"/", "/orders/7"}) {
            release("index.html", "one");
            String tag = server.get(path)
                    .isText(200, "one")
                    .hasHeader("Cache-Control", "no-cache")
                    .header("ETag");
            server.get(path, "If-None-Match", tag).is(304);
            release("index.html", "two");
            server.get(path, "If-None-Match", tag).isText(200, "two");
        }
    }

    @Test
    void aChangedFileGetsANewTag() throws IOException {
        release("main.js", "short");
        String tag = server.get("/main.js").isText(200, "short").header("ETag");
        release("main.js", "a little longer");
        server.get("/main.js", "If-None-Match", tag).isText(200, "a little longer");
    }

    @Test
    void aFileNameMayNeedEscaping() throws IOException {
        release("price list+1.txt", "prices");
        server.get("/price%20list+1.txt").isText(200, "prices").hasHeader("Cache-Control", "no-cache");
    }

    @Test
    void aDirectoryIsADeepLinkAndIsNeverListed() throws IOException {
        release("index.html", "page");
        Files.createDirectory(directory.resolve("orders"));
        release("orders/list.js", "list");
        server.get("/orders").isText(200, "page");
        server.get("/orders/").isText(200, "page");
    }

    @Test
    void theContainerStillCompresses() throws IOException {
        release("large.css", "a{}".repeat(2000));
        assertThat(server.get("/large.css", "Accept-Encoding", "gzip")
                        .hasHeader("Content-Encoding", "gzip")
                        .bytes())
                .hasSizeLessThan(200);
    }

    /** Writes a file with a fixed date, as a reproducible build does. */
    private static void release(String name, String content) throws IOException {
        Files.setLastModifiedTime(Files.writeString(directory.resolve(name), content), FileTime.fromMillis(86_400_000));
    }
}
