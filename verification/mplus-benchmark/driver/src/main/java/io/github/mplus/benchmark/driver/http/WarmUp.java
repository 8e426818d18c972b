package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.RunningServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Loads a server with its works in turn until the JIT has next to nothing left to compile. */
final class WarmUp {

    private static final double SETTLED_SHARE = 0.02;

    private static final int PASS_SECONDS = 8;

    /** With more, the request threads would starve the compiler. */
    private static final int CONNECTIONS = 2;

    private final Wrk wrk;

    private final int mostSeconds;

    WarmUp(Wrk wrk, int mostSeconds) {
        this.wrk = wrk;
        this.mostSeconds = mostSeconds;
    }

    Outcome run(RunningServer server, List<Work> works) throws IOException, InterruptedException {
        int passSeconds = secondsEach(works) * works.size();
        int seconds = 0;
        double share;
        do {
            Duration before = server.compileTime();
            pass(server, works, CONNECTIONS);
            seconds += passSeconds;
            share = server.compileTime().minus(before).toMillis() / 1e3 / passSeconds;
            System.err.printf("  %d s: compiling %.1f%% of the time%n", seconds, share * 100);
        } while (share > SETTLED_SHARE && seconds + passSeconds <= this.mostSeconds);
        return new Outcome(seconds, share <= SETTLED_SHARE);
    }

    /** Runs each work once. */
    void pass(RunningServer server, List<Work> works, int connections) throws IOException, InterruptedException {
        for (Work work : works) {
            this.wrk.run(server, work, connections, secondsEach(works));
        }
    }

    private int secondsEach(List<Work> works) {
        return Math.max(1, Math.min(PASS_SECONDS, this.mostSeconds) / works.size());
    }

    record Outcome(int seconds, boolean settled) {}
}
