package io.github.mplus.benchmark.driver.micro;

import io.github.mplus.benchmark.driver.Build;
import io.github.mplus.benchmark.driver.Commands;
import io.github.mplus.benchmark.driver.Samples;
import io.github.mplus.benchmark.driver.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs JMH on the class path of its module, and sets the results against each other. */
public final class MicroSuite {

    public void run() throws IOException, InterruptedException {
        System.err.println("Running JMH");
        JsonNode results = runJmh();
        Samples query = samples(results, "query", 0);
        Samples builder = samples(results, "uriComponentsBuilder", 0);
        int hooks = results.valueStream().mapToInt(MicroSuite::hooks).max().orElseThrow();
        Samples without = samples(results, "request", 0);
        Samples with = samples(results, "request", hooks);
        System.out.printf("## Parts%n%nMedians (lowest-highest) of JMH's iterations.%n%n");
        new Table("Part", "Result", "Goal")
                .row("`Query`, five parameters", query.withSpread(0) + " ns", "")
                .row("`UriComponentsBuilder`, the same URI", builder.withSpread(0) + " ns", "")
                .row(
                        "`UriComponentsBuilder` over `Query`",
                        Table.number(builder.median() / query.median(), 2),
                        "2 or more")
                .row("mock request without hooks", without.withSpread(0) + " ns", "")
                .row("mock request with " + hooks + " no-op hooks", with.withSpread(0) + " ns", "")
                .row(
                        "one no-op hook",
                        Table.number((with.median() - without.median()) / hooks, 1) + " ns",
                        "under 100 ns")
                .print();
    }

    private static JsonNode runJmh() throws IOException, InterruptedException {
        Path results = Build.directory("logs").resolve("jmh.json");
        List<String> command =
                new ArrayList<>(List.of(Commands.jdkTool("java"), "-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", Build.classPath("micro"), "org.openjdk.jmh.Main"));
        command.addAll(List.of("-bm", "avgt", "-tu", "ns", "-foe", "true", "-rf", "json", "-rff", results.toString()));
        Files.writeString(results.resolveSibling("jmh.log"), Commands.run(command));
        return JsonMapper.shared().readTree(results);
    }

    private static Samples samples(JsonNode results, String method, int hooks) {
        return new Samples(results.valueStream()
                .filter(result -> result.path("benchmark").asString().endsWith("." + method) && hooks(result) == hooks)
                .flatMap(result -> result.at("/primaryMetric/rawData").valueStream())
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asDouble)
                .toList());
    }

    private static int hooks(JsonNode result) {
        return result.at("/params/hooks").asInt(0);
    }
}
