package io.github.mplus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the CPU time and the allocation of binding one request, at a usual size and at ten times that. */
public final class Growth {

    private static final int ROUNDS = 9;

    private static final long WARM_UP_NANOS = 2_000_000_000L;

    private static final long ROUND_NANOS = 100_000_000L;

    private final Binding binding = new Binding(Jackson3Engine.withDefaultMapper(), Basket.class);

    private Growth() {}

    public static void main(String[] arguments) {
        Growth growth = new Growth();
        System.out.println("| Request | Size | CPU time | At ten times | Ratio | Allocated | At ten times | Ratio |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        growth.report("JSON, bytes of text", Binding.JSON, 100_000, n -> "{\"note\":\"" + "x".repeat(n) + "\"}");
        growth.report("Form, bytes of text", Binding.FORM, 100_000, n -> "note=" + "x+".repeat(n / 2));
        growth.report("Form, values of one list", Binding.FORM, 900, n -> join(n, "&", i -> "ids=" + i % 100));
        growth.report("Form, keys of a map", Binding.FORM, 900, n -> join(n, "&", i -> "labels[k" + i + "]=v"));
        growth.report(
                "Form, objects in a list",
                Binding.FORM,
                400,
                n -> join(n, "&", i -> "lines[" + i + "].sku=A1&lines[" + i + "].price=9.50"));
        growth.report(
                "JSON, objects in a list",
                Binding.JSON,
                1000,
                n -> "{\"lines\":[" + join(n, ",", i -> "{\"sku\":\"A1\",\"price\":9.50}") + "]}");
    }

    private static String join(int count, String separator, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(separator));
    }

    private void report(String name, String contentType, int size, IntFunction<String> body) {
        byte[] usual = body.apply(size).getBytes(UTF_8);
        byte[] tenfold = body.apply(10 * size).getBytes(UTF_8);
        run(contentType, usual, WARM_UP_NANOS);
        run(contentType, tenfold, WARM_UP_NANOS);
        // The sizes take turns, so that a change in the machine's speed hits both.
        Round median = Stream.generate(
                        () -> new Round(run(contentType, usual, ROUND_NANOS), run(contentType, tenfold, ROUND_NANOS)))
                .limit(ROUNDS)
                .sorted(Comparator.comparingDouble(Round::ratio))
                .toList()
                .get(ROUNDS / 2);
        Cost small = median.usual();
        Cost large = median.tenfold();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.2f ms | %.2f ms | %.1f | %.2f MB | %.2f MB | %.1f |%n",
                name,
                size,
                small.nanos() / 1e6,
                large.nanos() / 1e6,
                median.ratio(),
                small.bytes() / 1e6,
                large.bytes() / 1e6,
                large.bytes() / small.bytes());
    }

    /** Binds again and again for so much CPU time, and returns the mean cost. */
    private Cost run(String contentType, byte[] body, long nanos) {
        long bytes = Binding.THREADS.getCurrentThreadAllocatedBytes();
        long start = Binding.THREADS.getCurrentThreadCpuTime();
        long spent = 0;
        int count = 0;
        while (spent < nanos) {
            this.binding.bind(Binding.post(contentType, body));
            count++;
            spent = Binding.THREADS.getCurrentThreadCpuTime() - start;
        }
        return new Cost(
                (double) spent / count, (double) (Binding.THREADS.getCurrentThreadAllocatedBytes() - bytes) / count);
    }

    private record Cost(double nanos, double bytes) {}

    private record Round(Cost usual, Cost tenfold) {

        double ratio() {
            return this.tenfold.nanos() / this.usual.nanos();
        }
    }

    record Basket(String note, List<Long> ids, Map<String, String> labels, List<@Valid Line> lines) {}

    record Line(@NotBlank String sku, @PositiveOrZero BigDecimal price) {}
}
