package io.github.mplus.sample.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(OrderController.class)
class OrderControllerTests {

    @Autowired
    private MockMvcTester mvc;

    @MockitoBean
    private OrderService orders;

    @Test
    void anOrderNeedsACustomer() {
        assertThat(this.mvc.post().uri("/orders/quote").formField("quantity", "2"))
                .hasStatus(400)
                .bodyJson()
                .extractingPath("$.errors[0].field")
                .isEqualTo("customer_name");
    }

    @Test
    void aShippedOrderIsAnsweredWithItsCode() {
        given(this.orders.find(7)).willThrow(new OrderShippedException(7));
        assertThat(this.mvc.get().uri("/orders/7"))
                .hasStatus(409)
                .bodyJson()
                .isEqualTo("{code: 409001, message: 'order already shipped'}");
    }
}
