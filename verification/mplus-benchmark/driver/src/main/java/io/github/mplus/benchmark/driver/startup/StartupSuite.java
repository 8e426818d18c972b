package io.github.mplus.benchmark.driver.startup;

import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.Clients;
import io.github.mplus.benchmark.driver.Options;
import io.github.mplus.benchmark.driver.RunningServer;
import io.github.mplus.benchmark.driver.Samples;
import io.github.mplus.benchmark.driver.Server;
import io.github.mplus.benchmark.driver.Table;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * Times starts in turns. Plain Spring leaves work to the first request that mplus does at start-up, so the time to the
 * first answer is reported as well.
 */
public final class StartupSuite {

    private static final List<String> FLAGS =
            List.of("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:ActiveProcessorCount=2");

    private static final String MODEL = """
            {"name":"Tom","quantity":2,"price":9.5,"due":"2030-01-31","tags":["a"],"address":{"city":"Shenzhen"}}""";

    private final HttpClient client = Clients.create();

    private final int rounds;

    public StartupSuite(Options options) {
        this.rounds = options.number("--rounds", 7);
    }

    public void run() throws IOException, InterruptedException {
        GeneratedApplication plain = GeneratedApplication.generate(Server.PLAIN);
        GeneratedApplication mplus = GeneratedApplication.generate(Server.MPLUS);
        // These fill the file cache and warm up the client.
        time(plain);
        time(mplus);
        List<Start> plainStarts = new ArrayList<>();
        List<Start> mplusStarts = new ArrayList<>();
        for (int round = 1; round <= this.rounds; round++) {
            System.err.println("Start " + round + " of " + this.rounds);
            if (round % 2 == 0) {
                plainStarts.add(time(plain));
                mplusStarts.add(time(mplus));
            } else {
                mplusStarts.add(time(mplus));
                plainStarts.add(time(plain));
            }
        }
        System.out.printf(
                "## Start-up%n%n%d controllers with %d routes and a model each. Medians (lowest-highest) of %d starts, in milliseconds.%nJVM flags: `%s`.%n%n",
                GeneratedApplication.CONTROLLERS,
                GeneratedApplication.ROUTES_EACH,
                this.rounds,
                String.join(" ", FLAGS));
        new Table(
                        "From launching the JVM",
                        Server.PLAIN.title(),
                        Server.MPLUS.title(),
                        "mplus over plain Spring",
                        "Goal")
                .row(row("to ready", Samples.of(plainStarts, Start::ready), Samples.of(mplusStarts, Start::ready)))
                .row(row(
                        "to the first answered bind",
                        Samples.of(plainStarts, Start::answered),
                        Samples.of(mplusStarts, Start::answered)))
                .print();
    }

    private Start time(GeneratedApplication application) throws IOException, InterruptedException {
        long launched = System.nanoTime();
        try (RunningServer server = application.start(FLAGS)) {
            long ready = System.nanoTime();
            HttpRequest request = HttpRequest.newBuilder(server.uri(GeneratedApplication.lastRoute()))
                    .timeout(Duration.ofSeconds(30))
                    .header("Content-Type", "application/json")
                    .POST(BodyPublishers.ofString(MODEL))
                    .build();
            HttpResponse<String> response = this.client.send(request, BodyHandlers.ofString());
            long answered = System.nanoTime();
            check(application, response);
            return new Start((ready - launched) / 1e6, (answered - launched) / 1e6);
        }
    }

    private static void check(GeneratedApplication application, HttpResponse<String> response) {
        JsonMapper mapper = JsonMapper.shared();
        if (response.statusCode() != 200
                || response.headers().firstValue("X-Checked").isEmpty()
                || !mapper.readTree(response.body()).equals(mapper.readTree(MODEL))) {
            throw new BenchmarkFailure("%s did not run its hook and echo the model: %d %s %s"
                    .formatted(
                            application.server().title(),
                            response.statusCode(),
                            response.headers().map(),
                            response.body()));
        }
    }

    private static List<String> row(String title, Samples plain, Samples mplus) {
        return List.of(
                title,
                plain.withSpread(0),
                mplus.withSpread(0),
                mplus.over(plain).withSpread(2),
                "1.18 or less");
    }

    private record Start(double ready, double answered) {}
}
