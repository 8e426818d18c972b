package io.github.mplus.benchmark.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs other programs. */
public final class Commands {

    private Commands() {}

    /** Returns the path of a tool of the JDK that runs the driver. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs a command that must succeed, and returns its output. */
    public static String run(List<String> command) throws IOException, InterruptedException {
        return await(start(command), command);
    }

    /** Starts a command, with its errors among its output. */
    public static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Waits for a command that must succeed, and returns its output. */
    public static String await(Process process, List<String> command) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new BenchmarkFailure(command.get(0) + " ended with status " + process.exitValue() + ":\n" + output);
        }
        return output;
    }

    /** Returns a command's output whatever its status, or nothing if it is not installed. */
    public static String outputOf(String... command) {
        try {
            return new String(start(List.of(command)).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException notInstalled) {
            return "";
        }
    }

    /** Returns the first group of the first match in a command's output. */
    public static Optional<String> find(String regex, String output) {
        return Pattern.compile(regex).matcher(output).results().findFirst().map(match -> match.group(1));
    }
}
