package io.github.mplus.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged sample application, running in a process of its own. */
record Sample(Process process, int port) implements AutoCloseable {

    private static final Path LOG = Path.of("target", "sample.log");

    private static final Pattern STARTED = Pattern.compile("started on port (\\d+) ");

    static Sample start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-jar", System.getProperty("sample.jar"), "--server.port=0", "--server.address=127.0.0.1")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        try {
            Matcher started = await("the sample, which logs to " + LOG)
                    .atMost(Duration.ofMinutes(2))
                    .failFast("The sample has ended: see " + LOG, () -> !process.isAlive())
                    .until(() -> STARTED.matcher(Files.readString(LOG, ISO_8859_1)), Matcher::find);
            return new Sample(process, Integer.parseInt(started.group(1)));
        } catch (RuntimeException ex) {
            process.destroyForcibly();
            throw ex;
        }
    }

    String url(String path) {
        return "http://127.0.0.1:" + this.port + path;
    }

    @Override
    public void close() {
        this.process.destroyForcibly().onExit().join();
    }
}
