package io.github.mplus.sample.shop;

import io.github.mplus.Data;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Has no annotation of mplus's, and is guarded all the same: see {@link ShopConfigurer}. */
@RestController
class AdminController {

    private final OrderService orders;

    AdminController(OrderService orders) {
        this.orders = orders;
    }

    @GetMapping("/admin/stats")
    @CrossOrigin("http://localhost:3000")
    Data stats() {
        return Data.of("orders", this.orders.count());
    }
}
