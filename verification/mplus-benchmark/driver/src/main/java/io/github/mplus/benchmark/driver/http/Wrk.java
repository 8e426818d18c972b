package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.Build;
import io.github.mplus.benchmark.driver.Commands;
import io.github.mplus.benchmark.driver.Options;
import io.github.mplus.benchmark.driver.Resources;
import io.github.mplus.benchmark.driver.RunningServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Loads a server with one work. Any socket error or unexpected status fails the run. */
final class Wrk {

    private final List<String> prefix;

    private final Path directory = Build.directory("wrk");

    private final Path script = Files.writeString(this.directory.resolve("wrk.lua"), Resources.read("wrk.lua"));

    Wrk(List<String> prefix) throws IOException {
        if (Commands.outputOf("wrk", "--version").isEmpty()) {
            throw new BenchmarkFailure("The http suite needs wrk on the PATH");
        }
        this.prefix = prefix;
    }

    Measurement run(RunningServer server, Work work, int connections, int seconds)
            throws IOException, InterruptedException {
        List<String> command = command(server, work, connections, seconds);
        Duration before = server.cpuTime();
        String output = Commands.run(command);
        Duration cpu = server.cpuTime().minus(before);
        Summary summary = Commands.find("(\\{.*})", output)
                .map(json -> JsonMapper.shared().readValue(json, Summary.class))
                .filter(Summary::isClean)
                .orElseThrow(
                        () -> new BenchmarkFailure("wrk saw errors or no answer in '" + work.title + "':\n" + output));
        return new Measurement(
                cpu.toNanos() / 1e3 / summary.requests(),
                summary.requests() * 1e6 / summary.micros(),
                summary.p99Micros() / 1e3);
    }

    private List<String> command(RunningServer server, Work work, int connections, int seconds) throws IOException {
        List<String> command = new ArrayList<>(this.prefix);
        command.addAll(List.of("wrk", "-t1", "-c" + connections, "-d" + seconds + "s", "--timeout", "10s"));
        command.addAll(
                List.of("-s", this.script.toString(), server.uri(work.target).toString()));
        command.addAll(List.of("--", Integer.toString(work.status)));
        Body body = work.body().orElse(null);
        if (body != null) {
            Path file = Files.writeString(this.directory.resolve(Options.nameOf(work)), body.text());
            command.addAll(List.of(body.contentType(), file.toString()));
        }
        return command;
    }

    /** The figures of one run; the CPU time is the server's, per request. */
    record Measurement(double cpuMicros, double requestsPerSecond, double p99Millis) {}

    /** What the script prints. */
    record Summary(long requests, long micros, long p99Micros, long wrongStatuses, long socketErrors) {

        boolean isClean() {
            return this.requests > 0 && this.wrongStatuses == 0 && this.socketErrors == 0;
        }
    }
}
