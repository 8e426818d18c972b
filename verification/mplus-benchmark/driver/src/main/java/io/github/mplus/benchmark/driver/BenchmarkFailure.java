package io.github.mplus.benchmark.driver;

/** Ends the run, because its figures would mean nothing or a server has misbehaved. */
public final class BenchmarkFailure extends RuntimeException {

    public BenchmarkFailure(String message) {
        super(message);
    }
}
