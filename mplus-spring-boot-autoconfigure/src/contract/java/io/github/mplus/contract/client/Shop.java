package io.github.mplus.contract.client;

import io.github.mplus.Bind;
import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.contract.client.StockService.Item;
import io.github.mplus.contract.client.StockService.Reservation;
import io.github.mplus.contract.client.StockService.StockApi;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The routes of the service that calls. Most use nothing of mplus. */
@RestController
public class Shop {

    private final StockApi stock;

    private final BillingApi billing;

    Shop(StockApi stock, BillingApi billing) {
        this.stock = stock;
        this.billing = billing;
    }

    @GetMapping("/reserve")
    void reserve(@RequestParam int count) {
        this.stock.reserve(new Reservation("A1", count));
    }

    @GetMapping("/try")
    String attempt(@Bind Reservation reservation) {
        try {
            this.stock.reserve(reservation);
            return "reserved";
        } catch (RemoteCodeException ex) {
            if (!ex.is(409002)) {
                throw ex;
            }
            return "only " + ex.dataAs(Item.class).left();
        }
    }

    @GetMapping("/pay")
    void pay() {
        this.billing.pay();
    }

    @GetMapping("/search")
    void search() {
        this.billing.search(null, 1, "nb");
    }

    @GetMapping("/pay/callable")
    Callable<String> payLater() {
        return this.billing::text;
    }

    @GetMapping("/pay/future")
    CompletableFuture<Void> payElsewhere() {
        return CompletableFuture.runAsync(this.billing::pay);
    }

    @GetMapping("/pay/wrapped")
    void payWrapped(@RequestParam(required = false) Integer status) {
        try {
            this.billing.pay();
        } catch (RuntimeException ex) {
            throw status != null
                    ? new ResponseStatusException(HttpStatusCode.valueOf(status), null, ex)
                    : new IllegalStateException("No fallback", ex);
        }
    }
}
