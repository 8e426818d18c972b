package io.github.mplus.sample.tour;

import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.PlusPlus;
import io.github.mplus.Query;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Replies, status shortcuts and {@link Query}. */
@RestController
class HelloController {

    @GetMapping("/hello")
    void hello(PlusPlus pp) {
        pp.jsonOk(Data.of("data", "hello world"));
    }

    @GetMapping("/status/{status}")
    void status(@Bind(from = Bind.Source.PATH) Wanted wanted, PlusPlus pp) {
        if (wanted.status() == 401) {
            pp.respHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic").unauthorized();
        } else {
            pp.status(wanted.status());
        }
    }

    @GetMapping("/link")
    void link(PlusPlus pp) {
        String uri = Query.create()
                .set("name", pp.query("name"))
                .set("age", pp.query("age"))
                .appendToUriTemplate("http://localhost/users/{id}", 1);
        pp.jsonOk(Data.of("uri", uri));
    }

    record Wanted(@Min(200) @Max(599) int status) {}
}
