package io.github.mplus.sample.shop;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** An order. Its JSON names are also those of the form, the query and the errors. */
record Order(
        @Nullable Long id,
        @JsonProperty("customer_name") @NotBlank String customerName,
        @Min(1) @Nullable Integer quantity,
        @Nullable BigDecimal price,
        boolean gift,
        @Nullable LocalDate due,
        @JsonProperty("pickup_at") @Nullable LocalDateTime pickupAt,
        @JsonProperty("placed_at") @Nullable OffsetDateTime placedAt,
        @Nullable Priority priority,
        @Nullable List<String> tags,
        @Nullable List<Long> ids,
        @JsonProperty("ship_to") @Valid @Nullable ShipTo shipTo,
        @Nullable List<@NotNull @Valid Line> lines,

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        boolean approved,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
        MultipartFile attachment) {

    static Order approved(long id, String customerName) {
        return new Order(id, customerName, 1, null, false, null, null, null, null, null, null, null, null, true, null);
    }

    @JsonProperty(value = "attachment_name", access = JsonProperty.Access.READ_ONLY)
    @Nullable
    String attachmentName() {
        return this.attachment != null ? this.attachment.getOriginalFilename() : null;
    }

    @JsonProperty(value = "attachment_size", access = JsonProperty.Access.READ_ONLY)
    @Nullable
    Long attachmentSize() {
        return this.attachment != null ? this.attachment.getSize() : null;
    }

    enum Priority {
        LOW,
        HIGH
    }

    record ShipTo(@NotBlank String city, @Nullable String zip) {}

    record Line(
            @NotBlank String sku,

            @JsonProperty("unit_price") @PositiveOrZero @Nullable
            BigDecimal unitPrice) {}
}
