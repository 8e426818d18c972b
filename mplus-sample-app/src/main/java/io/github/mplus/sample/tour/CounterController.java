package io.github.mplus.sample.tour;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.ContextKey;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Before and after hooks. One instance of a hook serves all requests. */
@RestController
class CounterController {

    private static final ContextKey<Integer> NUMBER = ContextKey.of("number");

    @GetMapping("/count")
    @Before(Count.class)
    void count(PlusPlus pp) {
        pp.jsonOk(Data.of("num", pp.get(NUMBER)));
    }

    @GetMapping("/visits")
    @Before(LimitVisits.class)
    @After(CountVisit.class)
    void visits(PlusPlus pp) {
        pp.jsonOk(Data.of("num", pp.get(NUMBER)));
    }

    static class Count implements Hook {

        private final AtomicInteger calls = new AtomicInteger();

        @Override
        public void handle(PlusPlus pp) {
            pp.set(NUMBER, this.calls.incrementAndGet());
        }
    }

    /** A hook that is not a bean is made with constructor injection. */
    record LimitVisits(CountVisit counter) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            int visits = this.counter.visits.get();
            if (visits > 10) {
                pp.forbidden();
                return;
            }
            pp.set(NUMBER, visits);
        }
    }

    @Component
    static class CountVisit implements Hook {

        private final AtomicInteger visits = new AtomicInteger();

        @Override
        public void handle(PlusPlus pp) {
            this.visits.incrementAndGet();
        }
    }
}
