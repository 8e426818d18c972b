package io.github.mplus.benchmark.common;

/** The small reply. */
public record Greeting(long id, String message, boolean ok) {

    public static Greeting hello(long id) {
        return new Greeting(id, "Hello, World!", true);
    }
}
