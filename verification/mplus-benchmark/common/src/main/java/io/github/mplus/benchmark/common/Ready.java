package io.github.mplus.benchmark.common;

/** The line by which a server tells the driver that it has started, and on which port. */
public final class Ready {

    public static final String PREFIX = "Ready on port ";

    private Ready() {}

    public static void announce(int port) {
        System.out.println(PREFIX + port);
    }
}
