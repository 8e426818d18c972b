package io.github.mplus.sample.checkout;

import io.github.mplus.Bind;
import io.github.mplus.Envelope;
import io.github.mplus.PlusPlus;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** A paged list, whose rows sit beside the envelope's code. */
@RestController
class CatalogController {

    private static final int PAGE_SIZE = 2;

    private static final List<Product> PRODUCTS = List.of(
            new Product("A1", "green tea", "eu"),
            new Product("A2", "black tea", "eu"),
            new Product("A3", "white tea", "eu"),
            new Product("B1", "teapot", "cn"));

    @GetMapping("/catalog")
    @Envelope(flat = true)
    Page list(@Bind Filter filter, PlusPlus pp) {
        List<Product> found = PRODUCTS.stream().filter(filter::matches).toList();
        long before = (filter.page() - 1L) * PAGE_SIZE;
        List<Product> rows = found.stream().skip(before).limit(PAGE_SIZE).toList();
        if (before + PAGE_SIZE >= found.size()) {
            return new Page(found.size(), rows, null);
        }
        String next = pp.queryOf(filter).set("page", filter.page() + 1).appendToUri("/catalog");
        return new Page(found.size(), rows, next);
    }

    /** The region comes from its header alone, so no link has it. */
    record Filter(
            @RequestHeader(name = "X-Region", defaultValue = "eu")
            String region,

            @Nullable String name,
            @Min(1) Integer page) {

        Filter {
            page = Objects.requireNonNullElse(page, 1);
        }

        boolean matches(Product product) {
            return product.region().equals(this.region)
                    && (this.name == null || product.name().contains(this.name));
        }
    }

    record Product(String sku, String name, String region) {}

    record Page(int total, List<Product> rows, @Nullable String next) {}
}
