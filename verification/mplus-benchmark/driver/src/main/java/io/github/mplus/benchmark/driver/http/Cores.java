package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Commands;
import io.github.mplus.benchmark.driver.RunningServer;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One core for the server and another for wrk, so that neither takes the other's time or cache. */
record Cores(String server, String client) {

    /** Picks the last and the first core that this process may use, if there are two and taskset is installed. */
    static Optional<Cores> find() {
        String affinity = Commands.outputOf(
                "taskset", "-cp", Long.toString(ProcessHandle.current().pid()));
        return Commands.find(": (\\d+[-,][-,\\d]+)", affinity)
                .map(list -> list.split("[-,]", -1))
                .map(ends -> new Cores(ends[ends.length - 1], ends[0]));
    }

    void pin(RunningServer process) throws IOException, InterruptedException {
        Commands.run(List.of("taskset", "-acp", this.server, Long.toString(process.pid())));
    }

    List<String> clientPrefix() {
        return List.of("taskset", "-c", this.client);
    }
}
