package io.github.mplus.benchmark.common;

/** The small reply. */
public record Greeting(long id, String message, boolean ok) {

    public static Greeting hello() {
        return new Greeting(1, "Hello, World!", true);
    }
}
