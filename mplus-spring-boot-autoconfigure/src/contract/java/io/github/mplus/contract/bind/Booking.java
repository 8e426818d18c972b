package io.github.mplus.contract.bind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.PlusPlus;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A model with a field of each everyday kind. */
record Booking(
        Long id,
        @JsonProperty("guest_name") @NotBlank String guestName,
        @Min(1) Integer nights,
        BigDecimal rate,
        boolean breakfast,
        LocalDate arrival,
        @JsonProperty("check_in") LocalDateTime checkIn,
        @JsonProperty("paid_at") OffsetDateTime paidAt,
        Board board,
        List<String> wishes,
        List<Long> rooms,
        @JsonProperty("bill_to") @Valid Address billTo,
        List<@Valid Extra> extras,

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        boolean confirmed) {

    enum Board {
        HALF,
        FULL
    }

    record Address(@NotBlank String town, String postcode) {}

    record Extra(
            @NotBlank String code,
            @JsonProperty("net_price") @PositiveOrZero BigDecimal netPrice) {}

    @RestController
    static class Api {

        @RequestMapping({"/bookings", "/bookings/{id}"})
        Booking echo(@Bind Booking booking) {
            return booking;
        }

        @PostMapping("/body-only/{id}")
        Booking bodyOnly(@Bind(from = Bind.Source.BODY) Booking booking) {
            return booking;
        }

        @PostMapping("/url-only/{id}")
        Booking urlOnly(@Bind(from = {Bind.Source.QUERY, Bind.Source.PATH}) Booking booking) {
            return booking;
        }

        @PostMapping(path = "/json-only", consumes = "application/json")
        Booking jsonOnly(@Bind(from = Bind.Source.BODY) Booking booking) {
            return booking;
        }

        @PostMapping("/extras")
        List<Extra> extras(@Bind List<Extra> extras) {
            return extras;
        }

        @PostMapping("/map")
        Map<String, Object> map(PlusPlus pp) {
            return pp.bodyMap();
        }

        @PostMapping("/any")
        Data any(PlusPlus pp) {
            return Data.of("value", pp.bodyAs(Object.class));
        }

        @PostMapping("/unchecked")
        Data unchecked(PlusPlus pp) {
            return Data.of("value", pp.bodyAs(Extra.class));
        }
    }
}
