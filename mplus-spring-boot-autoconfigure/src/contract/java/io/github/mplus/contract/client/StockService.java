package io.github.mplus.contract.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Envelope;
import jakarta.validation.constraints.Min;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;

/** A service that uses mplus, with the interface that it shares with its callers. */
public final class StockService {

    private StockService() {}

    @HttpExchange("/stock")
    public interface StockApi {

        @GetExchange
        List<Item> find(@Bind Filter filter);

        @PostExchange("/reserve")
        void reserve(@Bind @RequestBody Reservation reservation);
    }

    public record Item(String sku, int left, Filter matched) {}

    public record Filter(
            @JsonProperty("sku_like") String text,
            List<String> tags,
            Map<String, String> labels,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate since,
            Reservation near) {}

    public record Reservation(String sku, @Min(1) int count) {}

    @RestController
    @Envelope
    static class Controller implements StockApi {

        @Override
        public List<Item> find(Filter filter) {
            return List.of(new Item("A1", 2, filter));
        }

        @Override
        public void reserve(Reservation reservation) {
            if (reservation.count() > 2) {
                throw new CodeException(409002, new Item(reservation.sku(), 2, null));
            }
        }
    }
}
