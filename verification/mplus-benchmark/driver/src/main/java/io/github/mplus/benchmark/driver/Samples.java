package io.github.mplus.benchmark.driver;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Repeated measurements of one quantity, in the order taken. */
public record Samples(List<Double> values) {

    public static <T> Samples of(List<T> measurements, ToDoubleFunction<T> quantity) {
        return new Samples(measurements.stream().mapToDouble(quantity).boxed().toList());
    }

    public double median() {
        List<Double> sorted = this.values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** Divides round by round, which cancels a drift in the machine's speed. */
    public Samples over(Samples other) {
        return new Samples(IntStream.range(0, this.values.size())
                .mapToObj(i -> this.values.get(i) / other.values.get(i))
                .toList());
    }

    /** Returns the median of each run of so many values. */
    public Samples mediansOfEach(int size) {
        return new Samples(IntStream.range(0, this.values.size() / size)
                .mapToObj(i -> new Samples(this.values.subList(i * size, (i + 1) * size)).median())
                .toList());
    }

    /** Returns the median, followed by the lowest and the highest value. */
    public String withSpread(int decimals) {
        return Table.number(median(), decimals) + " (" + Table.number(Collections.min(this.values), decimals) + "-"
                + Table.number(Collections.max(this.values), decimals) + ")";
    }
}
