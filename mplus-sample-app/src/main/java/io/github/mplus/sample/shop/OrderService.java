package io.github.mplus.sample.shop;

import io.github.mplus.CodeException;
import io.github.mplus.Data;
import java.util.Map;
import org.springframework.stereotype.Service;

/** The shop's one order, which has been shipped. */
@Service
class OrderService {

    private final Map<Long, Order> shipped = Map.of(1L, Order.approved(1, "Ann"));

    Order find(long id) {
        Order order = this.shipped.get(id);
        if (order == null) {
            throw new CodeException(404001, Data.of("id", id));
        }
        return order;
    }

    void cancel(long id) {
        find(id);
        throw new OrderShippedException(id);
    }

    int count() {
        return this.shipped.size();
    }
}
