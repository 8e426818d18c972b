package io.github.mplus.internal.actuator;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplyMetricsTests {

    @Test
    void codesThatNobodyHasRegisteredCannotAddTagsWithoutEnd() {
        MeterRegistry registry = new SimpleMeterRegistry();
        ReplyMetrics metrics = new ReplyMetrics();
        metrics.bindTo(registry);
        IntStream.range(409100, 409400).forEach(code -> metrics.replied(String.valueOf(code), 409, false));
        metrics.replied("409100", 409, false);
        metrics.replied("404001", 404, true);

        assertThat(registry.get("mplus.replies").counters()).hasSize(102);
        assertThat(Stream.of("409100", "other", "404001")
                        .map(code -> registry.get("mplus.replies")
                                .tag("code", code)
                                .counter()
                                .count()))
                .containsExactly(2.0, 200.0, 1.0);
    }
}
