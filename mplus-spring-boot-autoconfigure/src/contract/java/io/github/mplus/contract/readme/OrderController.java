package io.github.mplus.contract.readme;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Envelope
class OrderController {

    @PostMapping("/orders")
    @Before(RequireToken.class)
    Order place(@Bind Order order) {
        if (order.count() > 2) {
            throw new CodeException(409001, Data.of("left", 2));
        }
        return order;
    }
}
