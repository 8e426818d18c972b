package io.github.mplus.contract.client;

import io.github.mplus.Bind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.PostExchange;

/** It has the annotations of both kinds of client. */
public interface BillingApi {

    @GetExchange("/")
    @GetMapping("/")
    Bill bill();

    @GetExchange("/")
    @GetMapping("/")
    Optional<Bill> maybe();

    @GetExchange("/")
    @GetMapping("/")
    ResponseEntity<Map<String, List<Bill>>> entity();

    @GetExchange("/")
    @GetMapping("/")
    String text();

    @GetExchange("/")
    @GetMapping("/")
    Optional<String> maybeText();

    @GetExchange("/")
    @GetMapping("/")
    ResponseEntity<String> textEntity();

    @GetExchange("/")
    @GetMapping("/")
    LocalDate day();

    @GetExchange("/")
    @GetMapping("/")
    void search(
            @Bind Map<String, Object> filter,
            @RequestParam("page") int page,
            @RequestHeader("accept-language") String language);

    @PostExchange("/")
    @PostMapping("/")
    void pay();

    record Bill(long id, BigDecimal amount) {}
}
