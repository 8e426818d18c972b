package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.Options;
import io.github.mplus.benchmark.driver.RunningServer;
import io.github.mplus.benchmark.driver.Samples;
import io.github.mplus.benchmark.driver.Server;
import io.github.mplus.benchmark.driver.Table;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/** Runs the load in slices with a burst in each, and samples the live heap between them, when no request's buffers count. */
public final class SoakSuite {

    /** Without the dead ratio, the collector leaves some garbage in place, and it would count as live. */
    private static final List<String> FLAGS = List.of(
            "-Xmx256m",
            "-XX:ActiveProcessorCount=2",
            "-XX:MarkSweepDeadRatio=0",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dspring.profiles.active=soak");

    private static final int SLICE_SECONDS = 30;

    /** Tomcat's pools of threads and buffers move the live heap by about this much. */
    private static final double TOLERATED_MEGABYTES = 2;

    private final int seconds;

    private final List<String> flags = new ArrayList<>(FLAGS);

    private final Map<Burst, Burst.Outcome> bursts = new EnumMap<>(Burst.class);

    public SoakSuite(Options options) {
        this.seconds = options.number("--duration", 600);
        this.flags.addAll(options.words("--jvm", "-XX:+UseSerialGC"));
    }

    public void run() throws IOException, InterruptedException, ExecutionException {
        List<Burst> kinds = List.of(Burst.values());
        int slices = Math.max(kinds.size(), this.seconds / SLICE_SECONDS);
        try (RunningServer server = Server.MPLUS.start(this.flags)) {
            Load load = new Load(server);
            List<Double> heap = new ArrayList<>();
            while (heap.size() < slices) {
                Burst kind = kinds.get(heap.size() % kinds.size());
                FutureTask<Burst.Outcome> burst = new FutureTask<>(() -> kind.run(server));
                new Thread(burst, "burst").start();
                load.run(Duration.ofSeconds(this.seconds).dividedBy(slices), burst);
                this.bursts.merge(kind, outcome(burst), Burst.Outcome::plus);
                double megabytes = server.liveHeap() / (1024.0 * 1024);
                heap.add(megabytes);
                System.err.printf(
                        "Soak %d of %d: %,d requests, %.1f MB live%n", heap.size(), slices, load.sent(), megabytes);
            }
            print(load, heap);
            check(load, heap);
        }
    }

    private static Burst.Outcome outcome(FutureTask<Burst.Outcome> burst)
            throws InterruptedException, ExecutionException {
        try {
            return burst.get();
        } catch (ExecutionException ex) {
            if (ex.getCause() instanceof BenchmarkFailure failure) {
                throw failure;
            }
            throw ex;
        }
    }

    /** Compares the last quarter with the second; caches and pools fill during the first. */
    private static double growth(List<Double> heap) {
        int quarter = heap.size() / 4;
        return new Samples(heap.subList(heap.size() - quarter, heap.size())).median()
                - new Samples(heap.subList(quarter, 2 * quarter)).median();
    }

    private static void check(Load load, List<Double> heap) {
        if (!load.examples().isEmpty()) {
            throw new BenchmarkFailure("The soak got wrong answers, such as:\n" + String.join("\n", load.examples()));
        }
        if (growth(heap) > TOLERATED_MEGABYTES) {
            throw new BenchmarkFailure("The live heap grew by " + Table.number(growth(heap), 2) + " MB");
        }
    }

    private void print(Load load, List<Double> heap) {
        System.out.printf(
                "## Soak%n%n%d s with %d clients; a third of the requests go to an asynchronous handler.%nJVM flags: `%s`.%n%n",
                this.seconds, Load.CLIENTS, String.join(" ", this.flags));
        Table results =
                new Table("Measure", "Result", "Limit").row("requests", Table.number((double) load.sent(), 0), "");
        for (Fault fault : Fault.values()) {
            results.row(fault.title, Table.number((double) load.count(fault), 0), "0");
        }
        results.row(
                        "growth of the live heap, second to last quarter",
                        Table.number(growth(heap), 2) + " MB",
                        Table.number(TOLERATED_MEGABYTES, 0) + " MB")
                .print();
        System.out.printf(
                "Live heap after each forced collection, in MB: %s.%n%n",
                heap.stream().map(sample -> Table.number(sample, 1)).collect(Collectors.joining(", ")));
        Table large = new Table("Burst", "Served", "503");
        this.bursts.forEach((burst, outcome) ->
                large.row(burst.title, Integer.toString(outcome.served()), Integer.toString(outcome.turnedAway())));
        large.print();
        Table mix = new Table("Request", "Expected status", "Sent");
        for (Kind kind : Kind.values()) {
            mix.row(kind.title(), Integer.toString(kind.status), Table.number((double) load.sent(kind), 0));
        }
        mix.print();
    }
}
