package io.github.mplus.benchmark.micro;

import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.Assert;

/** Sends mock requests to one route that has a number of no-op before hooks. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class HookBenchmark {

    @Param({"0", "100"})
    int hooks;

    private MockApplication application;

    @Setup
    public void start() throws Exception {
        Witness witness = new Witness();
        this.application = new MockApplication(
                Map.of("/measured", route(HookBenchmark::noOp), "/witnessed", route(i -> witness.newHook())));
        Assert.state(this.application.get("/witnessed") == 204 && request() == 204, "The handler did not answer");
        witness.verify(this.hooks);
    }

    @TearDown
    public void stop() {
        this.application.close();
    }

    @Benchmark
    public int request() throws Exception {
        return this.application.get("/measured");
    }

    private Route route(IntFunction<Hook> factory) {
        return Route.create()
                .before(IntStream.range(0, this.hooks).mapToObj(factory).toArray(Hook[]::new));
    }

    /** Three classes keep the JIT from inlining the call away, which it could not do in a real application. */
    private static Hook noOp(int index) {
        return switch (index % 3) {
            case 0 -> new First();
            case 1 -> new Second();
            default -> new Third();
        };
    }

    private static final class First implements Hook {

        @Override
        public void handle(PlusPlus pp) {}
    }

    private static final class Second implements Hook {

        @Override
        public void handle(PlusPlus pp) {}
    }

    private static final class Third implements Hook {

        @Override
        public void handle(PlusPlus pp) {}
    }
}
