package io.github.mplus.contract.body;

import io.github.mplus.contract.TestServer;
import io.micrometer.core.instrument.MeterRegistry;

/** Reads a server's {@code mplus.body} meters. */
record Meters(TestServer server) {

    /** Describes a server that has them. */
    static TestServer serverOf(Class<?>... beans) {
        return TestServer.of(beans).including("actuate", "micrometer", ".health.");
    }

    long gauge(String name) {
        return (long) registry().get("mplus.body." + name).gauge().value();
    }

    long refused(String limit) {
        return (long) registry()
                .get("mplus.body.refused")
                .tag("limit", limit)
                .functionCounter()
                .count();
    }

    private MeterRegistry registry() {
        return this.server.bean(MeterRegistry.class);
    }
}
