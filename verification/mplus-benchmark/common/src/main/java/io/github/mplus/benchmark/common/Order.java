package io.github.mplus.benchmark.common;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The large, nested JSON model. */
public record Order(
        @NotBlank String number,
        @NotNull @Valid Person customer,
        @NotEmpty List<@Valid Line> lines) {

    public Summary summary() {
        long cents = 0;
        int tags = 0;
        for (Line line : this.lines) {
            cents += line.quantity() * line.product().cents();
            tags += line.product().tags().size();
        }
        return new Summary(this.number, this.customer.name(), this.lines.size(), tags, cents);
    }

    /** One line of an order. */
    public record Line(
            @Min(1) int quantity,
            @Size(max = 200) String note,
            @NotNull @Valid Product product) {}

    /** What a line orders. */
    public record Product(
            @NotBlank String sku, String title, @Positive long cents, List<String> tags) {}

    /** The reply. */
    public record Summary(String number, String customer, int lines, int tags, long cents) {}
}
