package io.github.mplus.benchmark.plain;

import io.github.mplus.benchmark.common.Caller;
import io.github.mplus.benchmark.common.Greeting;
import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.common.Order;
import io.github.mplus.benchmark.common.Person;
import io.github.mplus.benchmark.common.Profile;
import io.github.mplus.benchmark.common.Refusal;
import io.github.mplus.benchmark.common.Search;
import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class WorksController {

    @GetMapping("/untouched")
    Greeting untouched() {
        return Greeting.hello();
    }

    @GetMapping("/greeting")
    Greeting greeting() {
        return Greeting.hello();
    }

    @PostMapping("/people")
    Person person(@RequestBody @Valid Person person) {
        return person;
    }

    @GetMapping("/search")
    Search search(@ModelAttribute @Valid Search search) {
        return search;
    }

    @GetMapping("/no-address")
    void noAddress() {
        throw Refusal.noAddress();
    }

    @GetMapping("/no-order")
    void noOrder() {
        throw Refusal.noOrder();
    }

    @PostMapping("/orders")
    Order.Summary order(@RequestBody @Valid Order order) {
        return order.summary();
    }

    @PostMapping("/profiles")
    Profile.Summary profile(@ModelAttribute @Valid Profile profile) {
        return profile.summary();
    }

    @PostMapping("/imports")
    Import.Summary imported(@RequestBody @Valid Import rows) {
        return rows.summary();
    }

    @PostMapping("/drop-in/people")
    Person personBesideDropIn(@RequestBody @Valid Person person) {
        return person;
    }

    @PostMapping("/drop-in/imports")
    Import.Summary importBesideDropIn(@RequestBody @Valid Import rows) {
        return rows.summary();
    }

    @GetMapping("/enveloped")
    Result<Greeting> enveloped() {
        return new Result<>(0, "ok", Greeting.hello());
    }

    @GetMapping("/me")
    Caller me(Caller caller) {
        return caller;
    }

    record Result<T>(int code, String message, T data) {}
}
