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
import java.util.stream.IntStream;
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

    /** Loads one server without a pause. */
    Summary run(RunningServer server, Work work, int connections, int seconds)
            throws IOException, InterruptedException {
        return summary(Commands.run(command(server, work, connections, seconds)), work);
    }

    /** Loads servers in {@link Turns}, and returns each one's CPU time per request in microseconds. */
    List<Double> compare(List<RunningServer> servers, Work work, int connections, int seconds)
            throws IOException, InterruptedException {
        List<List<String>> commands = new ArrayList<>();
        for (RunningServer server : servers) {
            commands.add(command(server, work, connections, seconds * servers.size()));
        }
        List<Duration> before = servers.stream().map(RunningServer::cpuTime).toList();
        List<String> outputs = Turns.run(commands, seconds);
        return IntStream.range(0, servers.size())
                .mapToObj(i -> servers.get(i).cpuTime().minus(before.get(i)).toNanos()
                        / 1e3
                        / summary(outputs.get(i), work).requests())
                .toList();
    }

    private static Summary summary(String output, Work work) {
        return Commands.find("(\\{.*})", output)
                .map(json -> JsonMapper.shared().readValue(json, Summary.class))
                .filter(Summary::isClean)
                .orElseThrow(
                        () -> new BenchmarkFailure("wrk saw errors or no answer in '" + work.title + "':\n" + output));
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

    /** What the script prints. */
    record Summary(long requests, long micros, long p99Micros, long wrongStatuses, long socketErrors) {

        double requestsPerSecond() {
            return this.requests * 1e6 / this.micros;
        }

        double p99Millis() {
            return this.p99Micros / 1e3;
        }

        boolean isClean() {
            return this.requests > 0 && this.wrongStatuses == 0 && this.socketErrors == 0;
        }
    }
}
