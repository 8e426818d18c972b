package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.driver.RunningServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Sends random probes from several clients at once, and keeps count of the answers. */
final class Load {

    static final int CLIENTS = 16;

    /** Without pauses, the clients would take the processor from a burst, and it would test nothing but waiting. */
    private static final int PAUSE_MILLIS = 100;

    private final AtomicLong serial = new AtomicLong();

    private final Map<Kind, Long> sent = new ConcurrentHashMap<>();

    private final Map<Fault, Long> faults = new ConcurrentHashMap<>();

    private final Map<String, String> examples = new ConcurrentHashMap<>();

    private final RunningServer server;

    Load(RunningServer server) {
        this.server = server;
    }

    /** Returns once the time is up, the burst has ended and the last request has been answered. */
    void run(Duration duration, Future<?> burst) throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + duration.toNanos();
        Callable<Void> client = () -> {
            try (Connection connection = new Connection(this.server)) {
                while (System.nanoTime() - end < 0 || !burst.isDone()) {
                    send(connection, Probe.random(this.serial.incrementAndGet()));
                    if (!burst.isDone()) {
                        Thread.sleep(PAUSE_MILLIS);
                    }
                }
            }
            return null;
        };
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (Future<Void> result : threads.invokeAll(Collections.nCopies(CLIENTS, client))) {
                result.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    long sent() {
        return this.serial.get();
    }

    long sent(Kind kind) {
        return this.sent.getOrDefault(kind, 0L);
    }

    long count(Fault fault) {
        return this.faults.getOrDefault(fault, 0L);
    }

    /** Returns the first case of each fault for each kind of request. */
    List<String> examples() {
        return this.examples.values().stream().sorted().toList();
    }

    private void send(Connection connection, Probe probe) {
        this.sent.merge(probe.kind(), 1L, Long::sum);
        try {
            Connection.Answer response = connection.send(probe.toRequest());
            probe.judge(response).ifPresent(fault -> add(fault, probe, response.toString()));
        } catch (IOException ex) {
            add(Fault.NO_ANSWER, probe, ex.toString());
        }
    }

    private void add(Fault fault, Probe probe, String answer) {
        this.faults.merge(fault, 1L, Long::sum);
        this.examples.putIfAbsent(fault + " " + probe.kind(), fault + " for " + probe + ": " + answer);
    }
}
