package io.github.mplus.sample.shop;

import io.github.mplus.Bind;
import io.github.mplus.Codes;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Orders, without a line of error handling. */
@RestController
@RequestMapping("/orders")
class OrderController {

    private final OrderService orders;

    OrderController(OrderService orders) {
        this.orders = orders;
    }

    @RequestMapping("/quote")
    Order quote(@Bind Order order) {
        return order;
    }

    @PutMapping("/{id}")
    Order replace(@Bind Order order) {
        return order;
    }

    @GetMapping("/{id}")
    @Codes(404001)
    Order find(@PathVariable long id) {
        return this.orders.find(id);
    }

    @PostMapping("/{id}/cancel")
    @Codes({404001, 409001})
    void cancel(@PathVariable long id) {
        this.orders.cancel(id);
    }
}
