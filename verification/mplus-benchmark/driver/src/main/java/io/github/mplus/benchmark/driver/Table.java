package io.github.mplus.benchmark.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table whose columns also line up as plain text. */
public final class Table {

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... header) {
        this(List.of(header));
    }

    public Table(List<String> header) {
        this.rows.add(header);
    }

    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        this.rows.add(cells);
        return this;
    }

    public void print() {
        int[] widths =
                IntStream.range(0, this.rows.get(0).size()).map(this::width).toArray();
        print(this.rows.get(0), widths);
        print(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
        this.rows.stream().skip(1).forEach(row -> print(row, widths));
        System.out.println();
    }

    private int width(int column) {
        return this.rows.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max);
    }

    private static void print(List<String> cells, int[] widths) {
        System.out.println(IntStream.range(0, widths.length)
                .mapToObj(
                        i -> cells.get(i) + " ".repeat(widths[i] - cells.get(i).length()))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
