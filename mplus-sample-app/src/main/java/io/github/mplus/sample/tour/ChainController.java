package io.github.mplus.sample.tour;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Data;
import io.github.mplus.PlusPlus;
import io.github.mplus.Use;
import java.util.concurrent.Callable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The order of steps is the same however a handler answers; the header {@code X-Trace} shows it. */
@RestController
@RequestMapping("/chain")
@Use({Trace.Use1.class, Trace.Use2.class})
@Before({Trace.Before1.class, Trace.Before2.class})
@After({Trace.After1.class, Trace.After2.class})
class ChainController {

    @GetMapping
    void replied(PlusPlus pp) {
        pp.jsonOk(work(pp));
    }

    @GetMapping("/returned")
    Data returned(PlusPlus pp) {
        return work(pp);
    }

    @GetMapping("/async")
    Callable<Data> async(PlusPlus pp) {
        return () -> work(pp);
    }

    private static Data work(PlusPlus pp) {
        Trace.add(pp, "handler");
        return Data.of("ok", true);
    }
}
