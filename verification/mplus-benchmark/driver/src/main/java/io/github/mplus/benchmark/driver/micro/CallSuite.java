package io.github.mplus.benchmark.driver.micro;

import io.github.mplus.benchmark.driver.Build;
import io.github.mplus.benchmark.driver.Commands;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Measures a call to another service, in a JVM of its own for each of the JDK's HTTP clients. */
public final class CallSuite {

    public void run() throws IOException, InterruptedException {
        System.out.printf(
                "## A call%n%nThe client's CPU for one call: medians (lowest-highest) of rounds. The goal is 1.1 or less.%n%n");
        System.out.printf("| Client and reply | `Result<T>` by hand | mplus | Ratio |%n|---|--:|--:|--:|%n");
        for (String client : List.of("HttpClient", "HttpURLConnection")) {
            System.err.println("Calling with " + client);
            List<String> command =
                    new ArrayList<>(List.of(Commands.jdkTool("java"), "-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"));
            command.addAll(
                    List.of("-cp", Build.classPath("micro"), "io.github.mplus.benchmark.micro.CallBenchmark", client));
            Commands.run(command).lines().filter(line -> line.startsWith("|")).forEach(System.out::println);
        }
        System.out.println();
    }
}
