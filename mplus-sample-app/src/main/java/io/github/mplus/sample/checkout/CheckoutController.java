package io.github.mplus.sample.checkout;

import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.Set;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reserves a cart at the stock. It does not catch that service's 409002, which {@code application.yml} relays. */
@RestController
@ConditionalOnBooleanProperty("mplus.clients.stock.envelope")
class CheckoutController {

    private static final Set<String> COUNTRIES = Set.of("CN", "NO");

    private final StockApi stock;

    CheckoutController(StockApi stock) {
        this.stock = stock;
    }

    @PostMapping("/checkout")
    @Envelope
    @Codes(value = 409002, types = CheckoutCode.class)
    StockApi.Reservation checkOut(@Bind Cart cart) {
        if (!COUNTRIES.contains(cart.country())) {
            throw new CodeException(CheckoutCode.NO_DELIVERY, Data.of("country", cart.country()));
        }
        return this.stock.reserve(new StockApi.Reservation(cart.sku(), cart.count()));
    }

    record Cart(
            @NotBlank String sku,
            @Min(1) int count,
            @NotBlank String country) {}
}
