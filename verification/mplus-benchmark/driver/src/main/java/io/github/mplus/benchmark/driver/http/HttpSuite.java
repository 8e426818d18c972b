package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.Build;
import io.github.mplus.benchmark.driver.Options;
import io.github.mplus.benchmark.driver.RunningServer;
import io.github.mplus.benchmark.driver.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Starts all servers, checks their answers, warms them up, and then measures them in turns. It does all that several
 * times, since no two launches of a JVM compile the same code.
 */
public final class HttpSuite {

    /** The collector and the core count are fixed, because the JVM would choose them by the machine. */
    private static final List<String> FLAGS =
            List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC", "-XX:ActiveProcessorCount=1");

    private final List<Server> servers;

    private final List<Server> recorded;

    private final List<Work> works;

    private final int launches;

    private final int rounds;

    private final int seconds;

    private final int connections;

    private final @Nullable Cores cores = Cores.find().orElse(null);

    private final Wrk wrk = new Wrk(this.cores == null ? List.of() : this.cores.clientPrefix());

    private final WarmUp warmUp;

    private final Map<Server, RunningServer> running = new EnumMap<>(Server.class);

    private final HttpReport report;

    public HttpSuite(Options options) throws IOException {
        this.works = options.constants("--works", Work.class, List.of(Work.values()));
        this.servers = options.constants("--servers", Server.class, List.of(Server.values())).stream()
                .filter(server -> !worksOf(server).isEmpty())
                .toList();
        this.recorded = options.constants("--jfr", Server.class, List.of());
        this.rounds = options.number("--rounds", 3);
        this.launches = options.number("--launches", 5);
        this.report = new HttpReport(this.rounds);
        this.seconds = options.number("--seconds", 1);
        this.connections = options.number("--connections", 16);
        this.warmUp = new WarmUp(this.wrk, options.number("--warmup", 60));
        if (this.servers.isEmpty() || !this.servers.containsAll(this.recorded)) {
            throw new BenchmarkFailure("--servers must include a server for the works, and the one named by --jfr");
        }
    }

    public void run() throws IOException, InterruptedException {
        for (int launch = 1; launch <= this.launches; launch++) {
            System.err.println("Launch " + launch + " of " + this.launches);
            launch(launch == this.launches ? this.recorded : List.of());
        }
        printMethod();
        this.report.print();
    }

    private void launch(List<Server> toRecord) throws IOException, InterruptedException {
        try {
            start();
            for (Server server : this.servers) {
                warmUp(server);
            }
            measure();
            measureAlone();
            for (Server server : toRecord) {
                record(server);
            }
        } finally {
            this.running.values().forEach(RunningServer::close);
        }
    }

    private void start() throws IOException, InterruptedException {
        for (Server server : this.servers) {
            this.running.put(server, server.start(flags()));
        }
        Equivalence equivalence = new Equivalence();
        for (Work work : this.works) {
            equivalence.check(work, this.running);
        }
    }

    private void warmUp(Server server) throws IOException, InterruptedException {
        System.err.println("Warming up " + server.title());
        this.report.warmedUp(server, this.warmUp.run(process(server), worksOf(server)));
        // Only now, so that the compiler could use the other cores.
        if (this.cores != null) {
            this.cores.pin(process(server));
        }
        // More connections take paths that the compiled code has not seen yet.
        this.warmUp.pass(process(server), worksOf(server), this.connections);
    }

    private void measure() throws IOException, InterruptedException {
        List<Duration> compiledBefore = new ArrayList<>();
        for (Server server : this.servers) {
            compiledBefore.add(process(server).compileTime());
        }
        List<Server> order = new ArrayList<>(this.servers);
        for (int round = 1; round <= this.rounds; round++) {
            System.err.println("Round " + round + " of " + this.rounds);
            for (Work work : this.works) {
                List<Server> taking = order.stream().filter(work::runsOn).toList();
                List<Double> cpuMicros = this.wrk.compare(
                        taking.stream().map(this::process).toList(), work, this.connections, this.seconds);
                for (int i = 0; i < taking.size(); i++) {
                    this.report.addCpu(work, taking.get(i), cpuMicros.get(i));
                }
            }
            Collections.rotate(order, 1);
        }
        for (Server server : this.servers) {
            Duration compiling = process(server).compileTime().minus(compiledBefore.remove(0));
            this.report.compiled(
                    server,
                    compiling.toMillis()
                            / 1e3
                            / (this.rounds * this.seconds * worksOf(server).size()));
        }
    }

    /** Pauses would count as latency. */
    private void measureAlone() throws IOException, InterruptedException {
        for (Server server : this.servers) {
            for (Work work : worksOf(server)) {
                this.report.addLoad(work, server, this.wrk.run(process(server), work, this.connections, this.seconds));
            }
        }
    }

    private void record(Server server) throws IOException, InterruptedException {
        RunningServer process = process(server);
        // The first recording instruments classes, and so discards compiled code.
        process.jcmd("JFR.start name=first settings=profile");
        this.warmUp.run(process, worksOf(server));
        process.jcmd("JFR.stop name=first");
        for (Work work : worksOf(server)) {
            Path file = Build.directory("jfr").resolve(Options.nameOf(server) + "-" + Options.nameOf(work) + ".jfr");
            Files.deleteIfExists(file);
            process.jcmd("JFR.start name=work settings=profile jdk.ExecutionSample#period=1ms");
            this.wrk.run(process, work, this.connections, this.rounds * this.seconds);
            String output = process.jcmd("JFR.stop name=work filename=\"" + file + "\"");
            if (!Files.exists(file)) {
                throw new BenchmarkFailure("JFR wrote no recording:\n" + output);
            }
            System.err.println("Recorded " + file);
        }
    }

    private void printMethod() {
        String pinning = this.cores == null
                ? "not pinned"
                : "server on core " + this.cores.server() + ", wrk on core " + this.cores.client();
        System.out.printf(
                "## HTTP%n%nMedians (lowest-highest) of %d launches, each the median of %d rounds of %d s in short turns, with %d connections; %s.%nJVM flags: `%s`.%n%n",
                this.launches, this.rounds, this.seconds, this.connections, pinning, String.join(" ", flags()));
    }

    private List<String> flags() {
        List<String> flags = new ArrayList<>(FLAGS);
        if (!this.recorded.isEmpty()) {
            flags.addAll(List.of(
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:+DebugNonSafepoints",
                    "-XX:FlightRecorderOptions=stackdepth=256"));
        }
        return flags;
    }

    private List<Work> worksOf(Server server) {
        return this.works.stream().filter(work -> work.runsOn(server)).toList();
    }

    private RunningServer process(Server server) {
        return Objects.requireNonNull(this.running.get(server));
    }
}
