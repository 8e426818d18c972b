package io.github.mplus.sample.tour;

import io.github.mplus.Bind;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** One validated model from JSON, a form, multipart or the query. */
@RestController
class BindingController {

    @RequestMapping("/address")
    Address address(@Bind Address address) {
        return address;
    }
}
