package io.github.mplus.benchmark.driver;

import io.github.mplus.benchmark.driver.http.HttpSuite;
import io.github.mplus.benchmark.driver.micro.CallSuite;
import io.github.mplus.benchmark.driver.micro.MicroSuite;
import io.github.mplus.benchmark.driver.soak.SoakSuite;
import io.github.mplus.benchmark.driver.startup.StartupSuite;
import java.util.List;

/** Runs the suites from the project's root directory. Results go to standard output, progress to standard error. */
public final class Driver {

    private Driver() {}

    public static void main(String[] args) throws Exception {
        if (List.of(args).contains("--help")) {
            System.out.print(Resources.read("usage.txt"));
            return;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(Driver::stopChildren));
        try {
            run(Options.parse(args));
        } catch (BenchmarkFailure failure) {
            System.err.println("FAILED: " + failure.getMessage());
            System.exit(1);
        }
    }

    private static void run(Options options) throws Exception {
        Environment.print();
        for (Options.Suite suite : options.suites()) {
            switch (suite) {
                case HTTP -> new HttpSuite(options).run();
                case MICRO -> new MicroSuite().run();
                case CALL -> new CallSuite().run();
                case STARTUP -> new StartupSuite(options).run();
                case SOAK -> new SoakSuite(options).run();
            }
        }
    }

    private static void stopChildren() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
    }
}
