package io.github.mplus.benchmark.driver;

import io.github.mplus.benchmark.common.Ready;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A server in a JVM of its own, observed from outside so that it runs no code but that which is measured. */
public final class RunningServer implements AutoCloseable {

    private final Process process;

    private final int port;

    private RunningServer(Process process, int port) {
        this.process = process;
        this.port = port;
    }

    /** Starts a JVM and returns once it has announced that it is {@link Ready}. */
    public static RunningServer start(String name, List<String> flags, String classPath, String mainClass)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Commands.jdkTool("java")));
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath, mainClass));
        Path logs = Build.directory("logs");
        Path log = logs.resolve(name + ".log");
        Process process = new ProcessBuilder(command)
                .directory(logs.toFile())
                .redirectErrorStream(true)
                .start();
        CompletableFuture<Integer> port = new CompletableFuture<>();
        new Thread(() -> copyOutput(process, log, port), name + " output").start();
        try {
            return new RunningServer(process, port.get(2, TimeUnit.MINUTES));
        } catch (ExecutionException | TimeoutException ex) {
            process.destroyForcibly();
            throw new BenchmarkFailure(name + " did not start; see " + log);
        }
    }

    private static void copyOutput(Process process, Path log, CompletableFuture<Integer> port) {
        try (BufferedReader output = process.inputReader();
                Writer writer = Files.newBufferedWriter(log)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith(Ready.PREFIX)) {
                    port.complete(Integer.valueOf(line.substring(Ready.PREFIX.length())));
                }
                writer.append(line).append('\n').flush();
            }
            port.completeExceptionally(new EOFException());
        } catch (IOException ex) {
            port.completeExceptionally(ex);
        }
    }

    public long pid() {
        return this.process.pid();
    }

    public URI uri(String target) {
        return URI.create("http://127.0.0.1:" + this.port + target);
    }

    /** Returns the user and system time of all threads so far, those of the collector and the JIT included. */
    public Duration cpuTime() {
        return this.process.info().totalCpuDuration().orElseThrow(() -> new BenchmarkFailure("The server has ended"));
    }

    /** Returns the time that the JIT has spent compiling so far. */
    public Duration compileTime() throws IOException, InterruptedException {
        String counters = jcmd("PerfCounter.print");
        double seconds = (double) number("java\\.ci\\.totalTime=(\\d+)", counters)
                / number("sun\\.os\\.hrt\\.frequency=(\\d+)", counters);
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    /** Forces a full collection and returns the bytes that survive it. */
    public long liveHeap() throws IOException, InterruptedException {
        return number("Total +\\d+ +(\\d+)", jcmd("GC.class_histogram"));
    }

    public String jcmd(String command) throws IOException, InterruptedException {
        return Commands.run(List.of(Commands.jdkTool("jcmd"), Long.toString(pid()), command));
    }

    @Override
    public void close() {
        this.process.destroy();
        this.process
                .onExit()
                .completeOnTimeout(this.process, 10, TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
    }

    private static long number(String regex, String output) {
        return Commands.find(regex, output)
                .map(Long::valueOf)
                .orElseThrow(() -> new BenchmarkFailure("jcmd printed nothing like " + regex + ":\n" + output));
    }
}
