package io.github.mplus.contract.recipes;

import io.github.mplus.Bind;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** An entity that is validated when it is saved, and not when it filters a list. */
class EntityFilterRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void aFilterMayLeaveOutRequiredFields() {
        server.get("/customers").is(200, "[{'name':'Ann','level':1},{'name':'Bo','level':2}]");
        server.get("/customers?level=2").is(200, "[{'name':'Bo','level':2}]");
    }

    @Test
    void aFilterStillRefusesAValueOfTheWrongType() {
        server.get("/customers?level=gold").rejects("level");
    }

    @Test
    void theSameClassIsValidatedWhereItIsSaved() {
        server.json("/customers", "{\"level\":2}").rejects("name");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Bind(validate = false, from = Bind.Source.QUERY)
    @interface Criteria {}

    record Customer(@NotBlank String name, @NotNull Integer level) {}

    static class Customers {

        List<Customer> findLike(Customer example) {
            return Stream.of(new Customer("Ann", 1), new Customer("Bo", 2))
                    .filter(customer -> example.name() == null || example.name().equals(customer.name()))
                    .filter(customer ->
                            example.level() == null || example.level().equals(customer.level()))
                    .toList();
        }
    }

    @RestController
    static class Api {

        private final Customers customers = new Customers();

        @GetMapping("/customers")
        List<Customer> list(@Criteria Customer example) {
            return this.customers.findLike(example);
        }

        @PostMapping("/customers")
        Customer add(@Bind Customer customer) {
            return customer;
        }
    }
}
