package io.github.mplus.compatibility.slice;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.ValueHook;
import jakarta.validation.constraints.NotBlank;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class GreetingController {

    @GetMapping("/greeting")
    @Before(RequireToken.class)
    void greet(@Bind Person person, PlusPlus pp) {
        pp.jsonOk(Data.of("message", "hello " + person.name()));
    }

    @GetMapping("/me")
    String me(@Provided(Caller.class) String name) {
        return name;
    }

    static class Caller implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return pp.header("X-Token");
        }
    }

    record Person(@NotBlank String name) {}

    static class RequireToken implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            if (pp.header("X-Token") == null) {
                pp.callbackByCode(401001);
            }
        }
    }
}
