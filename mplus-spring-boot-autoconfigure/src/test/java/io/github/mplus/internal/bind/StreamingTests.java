package io.github.mplus.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A JSON body streams into its model, so that a large one needs no tree of several times its size. */
class StreamingTests {

    private static final String ROWS = IntStream.range(0, 5000)
            .mapToObj(i -> "{\"id\":" + i + ",\"count\":1000,\"open\":true}")
            .collect(Collectors.joining(",", "\"rows\":[", "]"));

    @ParameterizedTest
    @MethodSource("io.github.mplus.internal.bind.Binding#onBothJacksons")
    void aBodyAloneAllocatesMuchLessThanOneThatHasToBeMerged(Binding binding) {
        long streamed = allocatedBy(() -> binding.json(Import.class, "{\"name\":\"a\"," + ROWS + "}"));
        long merged = allocatedBy(() -> binding.json(Import.class, "{" + ROWS + "}", "name=a"));
        assertThat(streamed).isLessThan(merged * 2 / 3);
    }

    /** The first call describes the model. */
    private static long allocatedBy(Supplier<Import> binding) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertThat(binding.get().name()).isEqualTo("a");
        long before = threads.getCurrentThreadAllocatedBytes();
        Import bound = binding.get();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(bound.rows()).hasSize(5000);
        return bytes;
    }

    record Import(String name, List<Row> rows) {}

    record Row(long id, int count, boolean open) {}
}
