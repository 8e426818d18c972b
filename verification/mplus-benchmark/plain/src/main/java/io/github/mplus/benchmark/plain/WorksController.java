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
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class WorksController {

    @GetMapping("/untouched/{id}")
    Greeting untouched(@PathVariable long id) {
        return Greeting.hello(id);
    }

    @GetMapping("/greetings/{id}")
    Greeting greeting(@PathVariable long id) {
        return Greeting.hello(id);
    }

    @PostMapping("/people")
    Person person(@RequestBody @Valid Person person) {
        return person;
    }

    @GetMapping("/search")
    Search search(@ModelAttribute @Valid Search search) {
        return search;
    }

    @GetMapping("/addresses/{id}")
    void noAddress(@PathVariable long id) {
        throw Refusal.noAddress();
    }

    @GetMapping("/orders/{id}")
    void noOrder(@PathVariable long id) {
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

    @PostMapping("/drop-in/people/{id}")
    Person personBesideDropIn(@PathVariable long id, @RequestBody @Valid Person person) {
        return person;
    }

    @PostMapping("/drop-in/imports")
    Import.Summary importBesideDropIn(@RequestBody @Valid Import rows) {
        return rows.summary();
    }

    @GetMapping("/enveloped/{id}")
    Result<Greeting> enveloped(@PathVariable long id) {
        return new Result<>(0, "ok", Greeting.hello(id));
    }

    @GetMapping("/me")
    Caller me(Caller caller) {
        return caller;
    }

    record Result<T>(int code, String message, T data) {}
}
