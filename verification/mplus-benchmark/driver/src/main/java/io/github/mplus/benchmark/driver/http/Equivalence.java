package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.Clients;
import io.github.mplus.benchmark.driver.RunningServer;
import io.github.mplus.benchmark.driver.Server;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks that the servers do the same work. */
final class Equivalence {

    private final HttpClient client = Clients.create();

    void check(Work work, Map<Server, RunningServer> servers) throws IOException, InterruptedException {
        Map<Server, Object> answers = new EnumMap<>(Server.class);
        for (Map.Entry<Server, RunningServer> server : servers.entrySet()) {
            if (work.runsOn(server.getKey())) {
                HttpResponse<String> response = send(work, server.getValue());
                if (response.statusCode() != work.status) {
                    throw new BenchmarkFailure("%s answers '%s' with %d, not %d: %s"
                            .formatted(
                                    server.getKey().title(),
                                    work.title,
                                    response.statusCode(),
                                    work.status,
                                    response.body()));
                }
                answers.put(server.getKey(), essence(work, JsonMapper.shared().readTree(response.body())));
            }
        }
        if (Set.copyOf(answers.values()).size() > 1) {
            throw new BenchmarkFailure("The answers to '" + work.title + "' differ: " + answers);
        }
    }

    private HttpResponse<String> send(Work work, RunningServer server) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(server.uri(work.target)).timeout(Duration.ofSeconds(30));
        work.body()
                .ifPresent(body ->
                        request.header("Content-Type", body.contentType()).POST(BodyPublishers.ofString(body.text())));
        return this.client.send(request.build(), BodyHandlers.ofString());
    }

    /** The wording and order of validation errors are each server's own. */
    private static Object essence(Work work, JsonNode answer) {
        return work != Work.INVALID
                ? answer
                : answer.path("errors")
                        .valueStream()
                        .map(error -> error.path("field").asString())
                        .sorted()
                        .toList();
    }
}
