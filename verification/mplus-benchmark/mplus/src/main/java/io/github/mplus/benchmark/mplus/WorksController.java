package io.github.mplus.benchmark.mplus;

import io.github.mplus.Bind;
import io.github.mplus.Codes;
import io.github.mplus.Envelope;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import io.github.mplus.benchmark.common.Caller;
import io.github.mplus.benchmark.common.Greeting;
import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.common.Order;
import io.github.mplus.benchmark.common.Person;
import io.github.mplus.benchmark.common.Profile;
import io.github.mplus.benchmark.common.Search;
import org.springframework.web.bind.annotation.GetMapping;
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
    void greeting(@PathVariable long id, PlusPlus pp) {
        pp.jsonOk(Greeting.hello(id));
    }

    @PostMapping("/people")
    void person(@Bind Person person, PlusPlus pp) {
        pp.jsonOk(person);
    }

    @GetMapping("/search")
    void search(@Bind Search search, PlusPlus pp) {
        pp.jsonOk(search);
    }

    @GetMapping("/addresses/{id}")
    @Codes(400001)
    void noAddress(@PathVariable long id, PlusPlus pp) {
        pp.callbackByCode(400001);
    }

    @GetMapping("/orders/{id}")
    @Codes(404001)
    void noOrder(@PathVariable long id, PlusPlus pp) {
        pp.callbackByCode(404001);
    }

    @PostMapping("/orders")
    void order(@Bind Order order, PlusPlus pp) {
        pp.jsonOk(order.summary());
    }

    @PostMapping("/profiles")
    void profile(@Bind Profile profile, PlusPlus pp) {
        pp.jsonOk(profile.summary());
    }

    @PostMapping("/imports")
    void imported(@Bind Import rows, PlusPlus pp) {
        pp.jsonOk(rows.summary());
    }

    @PostMapping("/drop-in/people/{id}")
    Person personByDropIn(@PathVariable long id, @Bind @RequestBody Person person) {
        return person;
    }

    @PostMapping("/drop-in/imports")
    Import.Summary importByDropIn(@Bind @RequestBody Import rows) {
        return rows.summary();
    }

    @GetMapping("/enveloped/{id}")
    @Envelope
    Greeting enveloped(@PathVariable long id) {
        return Greeting.hello(id);
    }

    @GetMapping("/me")
    Caller me(@Provided(FindCaller.class) Caller caller) {
        return caller;
    }

    static class FindCaller implements ValueHook<Caller> {

        @Override
        public Caller value(PlusPlus pp) {
            return Caller.of(pp.header("X-Token"));
        }
    }
}
