package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Samples;
import io.github.mplus.benchmark.driver.Server;
import io.github.mplus.benchmark.driver.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Collects the measurements, and prints them with a row for each work and a column for each server. */
final class HttpReport {

    private final Set<Work> works = EnumSet.noneOf(Work.class);

    private final Map<Cell, List<Double>> cpuMicros = new HashMap<>();

    private final Map<Cell, List<Wrk.Summary>> loads = new HashMap<>();

    private final Map<Server, WarmUp.Outcome> warmUps = new EnumMap<>(Server.class);

    private final Map<Server, Double> compileShares = new EnumMap<>(Server.class);

    private final int rounds;

    /** Creates a report that takes the median of each launch's rounds first, and then that of the launches. */
    HttpReport(int rounds) {
        this.rounds = rounds;
    }

    void warmedUp(Server server, WarmUp.Outcome outcome) {
        this.warmUps.put(server, outcome);
    }

    void compiled(Server server, double share) {
        this.compileShares.put(server, share);
    }

    /** Adds a round's CPU time per request. */
    void addCpu(Work work, Server server, double micros) {
        this.cpuMicros
                .computeIfAbsent(new Cell(work, server), key -> new ArrayList<>())
                .add(micros);
        this.works.add(work);
    }

    /** Adds a launch's throughput and latency. */
    void addLoad(Work work, Server server, Wrk.Summary load) {
        this.loads
                .computeIfAbsent(new Cell(work, server), key -> new ArrayList<>())
                .add(load);
    }

    void print() {
        if (this.warmUps.containsKey(Server.PLAIN) && this.warmUps.size() > 1) {
            printRatios();
        }
        print("Server CPU time per request, in microseconds", cell -> cpu(cell).mediansOfEach(this.rounds), 1);
        print("Requests per second", cell -> load(cell, Wrk.Summary::requestsPerSecond), 0);
        print("99th percentile of latency, in milliseconds", cell -> load(cell, Wrk.Summary::p99Millis), 2);
        printWarmUps();
    }

    private void printRatios() {
        List<Server> others = this.warmUps.keySet().stream()
                .filter(server -> server != Server.PLAIN)
                .toList();
        Table table = new Table(row(List.of("Work", "Goal for mplus"), others, Server::title));
        this.works.forEach(work -> table.row(row(
                List.of(work.title, work.goal),
                others,
                server -> work.runsOn(server)
                        ? cpu(new Cell(work, Server.PLAIN))
                                .over(cpu(new Cell(work, server)))
                                .mediansOfEach(this.rounds)
                                .withSpread(2)
                        : "")));
        System.out.printf("### Plain Spring's CPU time per request over the other's%n%n");
        table.print();
    }

    private void print(String title, Function<Cell, Samples> launches, int decimals) {
        Set<Server> servers = this.warmUps.keySet();
        Table table = new Table(row(List.of("Work"), servers, Server::title));
        this.works.forEach(work -> table.row(row(
                List.of(work.title),
                servers,
                server -> work.runsOn(server)
                        ? launches.apply(new Cell(work, server)).withSpread(decimals)
                        : "")));
        System.out.printf("### %s%n%n", title);
        table.print();
    }

    private void printWarmUps() {
        Table table = new Table("Server", "Warm-up", "Settled", "Compiling while measured");
        this.warmUps.forEach((server, outcome) -> table.row(
                server.title(),
                outcome.seconds() + " s",
                outcome.settled() ? "yes" : "no",
                Table.number(Objects.requireNonNull(this.compileShares.get(server)) * 100, 1) + "% of the time"));
        System.out.printf("### JIT, in the last launch%n%n");
        table.print();
    }

    private Samples cpu(Cell cell) {
        return new Samples(Objects.requireNonNull(this.cpuMicros.get(cell)));
    }

    private Samples load(Cell cell, ToDoubleFunction<Wrk.Summary> quantity) {
        return Samples.of(Objects.requireNonNull(this.loads.get(cell)), quantity);
    }

    private static List<String> row(List<String> start, Collection<Server> servers, Function<Server, String> cell) {
        return Stream.concat(start.stream(), servers.stream().map(cell)).toList();
    }

    private record Cell(Work work, Server server) {}
}
