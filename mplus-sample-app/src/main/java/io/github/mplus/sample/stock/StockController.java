package io.github.mplus.sample.stock;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.Provided;
import io.github.mplus.Skip;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A stock that never changes, for users with a token. */
@RestController
@RequestMapping("/stock")
@Envelope
@Before(CurrentUser.class)
class StockController {

    private static final List<Item> STOCK = List.of(new Item("A1", 2));

    @GetMapping
    @Skip(CurrentUser.class)
    List<Item> list() {
        return STOCK;
    }

    @GetMapping("/me")
    String me(@Provided(CurrentUser.class) User user) {
        return user.name();
    }

    @PostMapping("/reserve")
    @RequireRole("staff")
    @Codes(types = StockCode.class)
    @ResponseStatus(HttpStatus.CREATED)
    Reservation reserve(@Bind @RequestBody Reservation reservation) {
        int left = STOCK.stream()
                .filter(item -> item.sku().equals(reservation.sku()))
                .mapToInt(Item::left)
                .sum();
        if (reservation.count() > left) {
            throw new CodeException(StockCode.OUT_OF_STOCK, Data.of("left", left));
        }
        return reservation;
    }

    @GetMapping(path = "/export", produces = "text/csv")
    byte[] export() {
        return STOCK.stream()
                .map(item -> item.sku() + "," + item.left() + "\n")
                .collect(Collectors.joining("", "sku,left\n", ""))
                .getBytes(UTF_8);
    }

    @GetMapping("/ping")
    @RateLimit(perMinute = 3)
    String ping() {
        return "pong";
    }

    record Item(String sku, int left) {}

    record Reservation(@NotBlank String sku, @Min(1) int count) {}
}
