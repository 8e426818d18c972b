package io.github.mplus.sample.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Message;
import io.github.mplus.test.MockExchange;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

class RequireTokenTests {

    @Test
    void aRequestWithoutTheTokenIsRefused() {
        MockExchange exchange = MockExchange.create().withMessage(Message.of(401001, "token required"));
        new RequireToken().handle(exchange.plusPlus());
        assertThat(exchange.complete().getStatus()).isEqualTo(401);
    }

    @Test
    void aRequestWithTheTokenPasses() {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/admin/stats");
        request.addHeader("X-Token", "demo");
        MockExchange exchange = MockExchange.of(request);
        new RequireToken().handle(exchange.plusPlus());
        assertThat(exchange.hasReplied()).isFalse();
    }
}
