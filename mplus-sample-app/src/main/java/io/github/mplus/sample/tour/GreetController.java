package io.github.mplus.sample.tour;

import io.github.mplus.Data;
import io.github.mplus.Middleware;
import io.github.mplus.PlusPlus;
import io.github.mplus.Use;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

/** Middleware that hands a value to the handler. */
@RestController
class GreetController {

    @GetMapping("/greet")
    @Use(FindUser.class)
    void greet(@RequestAttribute String user, PlusPlus pp) {
        pp.jsonOk(Data.of("message", "hello " + user, "request_id", pp.requestId()));
    }

    static class FindUser implements Middleware {

        private static final Map<String, String> USERS = Map.of("1", "tom", "2", "ann");

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            pp.set("user", USERS.getOrDefault(pp.query("id", ""), "stranger"));
            next.proceed();
        }
    }
}
