package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Commands;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs programs in short turns, by pausing all but one. A machine's speed drifts from one second to the next, and this
 * way each of them meets the same drift.
 */
final class Turns {

    private static final int MILLIS = 100;

    private Turns() {}

    /**
     * Gives each command so many seconds, and returns their outputs. They must end by themselves once the seconds of all
     * have passed.
     */
    static List<String> run(List<List<String>> commands, int seconds) throws IOException, InterruptedException {
        List<Process> programs = new ArrayList<>();
        // Java cannot pause a process, and a shell does so without starting another.
        try (Writer shell = new ProcessBuilder("sh").start().outputWriter()) {
            for (List<String> command : commands) {
                Process program = Commands.start(command);
                programs.add(program);
                takeTurn(program, shell);
            }
            for (int turn = 1; turn < seconds * 1000 / MILLIS; turn++) {
                for (Process program : programs) {
                    takeTurn(program, shell);
                }
            }
            List<String> outputs = new ArrayList<>();
            for (int i = 0; i < programs.size(); i++) {
                signal("CONT", programs.get(i), shell);
                outputs.add(Commands.await(programs.get(i), commands.get(i)));
            }
            return outputs;
        } finally {
            programs.forEach(Process::destroyForcibly);
        }
    }

    private static void takeTurn(Process program, Writer shell) throws IOException, InterruptedException {
        signal("CONT", program, shell);
        Thread.sleep(MILLIS);
        signal("STOP", program, shell);
    }

    private static void signal(String name, Process program, Writer shell) throws IOException {
        if (program.isAlive()) {
            shell.append("kill -s " + name + " " + program.pid() + "\n").flush();
        }
    }
}
