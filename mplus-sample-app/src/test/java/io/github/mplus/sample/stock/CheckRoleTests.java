package io.github.mplus.sample.stock;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.test.MockExchange;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CheckRoleTests {

    @Test
    void aUserWithoutTheRoleIsRefused() {
        MockExchange exchange = MockExchange.create()
                .withAnnotation(RequireRole.class, Map.of("value", "staff"))
                .withProvided(CurrentUser.class, new User("Bo", Set.of()));
        new CheckRole().handle(exchange.plusPlus());
        assertThat(exchange.complete().getStatus()).isEqualTo(403);
    }

    @Test
    void aUserWithTheRolePasses() {
        MockExchange exchange = MockExchange.create()
                .withAnnotation(RequireRole.class, Map.of("value", "staff"))
                .withProvided(CurrentUser.class, new User("Ann", Set.of("staff")));
        new CheckRole().handle(exchange.plusPlus());
        assertThat(exchange.hasReplied()).isFalse();
    }
}
