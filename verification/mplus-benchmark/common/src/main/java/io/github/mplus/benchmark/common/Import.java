package io.github.mplus.benchmark.common;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The large JSON model with the constraints and types of a real import. */
public record Import(
        @NotNull @Valid Sender sender, @NotEmpty List<@Valid Row> rows) {

    /** Returns an import whose JSON has 100 bytes for each row. */
    public static Import of(int size) {
        List<Row> rows = IntStream.range(0, size)
                .mapToObj(n -> new Row(
                        "SKU-" + (100_000 + n),
                        "Bottle " + n % 1000,
                        1 + n % 9,
                        BigDecimal.valueOf(1000 + n % 9000, 2),
                        Unit.values()[n % Unit.values().length],
                        LocalDate.of(2030, 1, 1).plusDays(n % 365)))
                .toList();
        return new Import(new Sender("Tom", "tom@example.com"), rows);
    }

    public Summary summary() {
        long pieces = 0;
        for (Row row : this.rows) {
            pieces += row.qty();
        }
        return new Summary(this.sender.email(), this.rows.size(), pieces, this.rows.get(this.rows.size() - 1));
    }

    /** Who sends the import. */
    public record Sender(
            @NotBlank String name, @NotNull @Email String email) {}

    /** One row. */
    public record Row(
            @NotBlank @Pattern(regexp = "[A-Z]{3}-\\d{6}") String sku,
            @NotBlank @Size(max = 80) String name,
            @Positive int qty,
            @NotNull @Positive BigDecimal price,
            @NotNull Unit unit,
            @NotNull LocalDate due) {}

    /** What a row counts. */
    public enum Unit {
        PIECE,
        CARTON,
        PALLET
    }

    /** The reply. */
    public record Summary(String sender, int rows, long pieces, Row last) {}
}
