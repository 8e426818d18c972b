package io.github.mplus.sample.checkout;

import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;

/** The stock, as another service would call it. */
@HttpExchange("/stock")
interface StockApi {

    @PostExchange("/reserve")
    Reservation reserve(@RequestBody Reservation reservation);

    record Reservation(String sku, int count) {}
}
