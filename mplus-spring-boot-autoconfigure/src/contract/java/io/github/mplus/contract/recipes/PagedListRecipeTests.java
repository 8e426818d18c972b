package io.github.mplus.contract.recipes;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.Query;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A paged list with a link to its next page. */
class PagedListRecipeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void theNextLinkKeepsTheFilterUntilTheLastPage() {
        String next = server.get("/products?name=tea%20%26&size=2")
                .is(200, "{'items':['tea & cake','tea & jam'],'next':'/products?name=tea%20%26&page=1&size=2'}")
                .at("$.next");
        server.get(next).is(200, "{'items':['tea & toast'],'next':null}");
    }

    @Test
    void aFullLastPageHasNoNextLink() {
        server.get("/products?size=2&page=1").is(200, "{'items':['tea & jam','tea & toast'],'next':null}");
    }

    @Test
    void thePageAndTheSizeHaveDefaults() {
        server.get("/products?name=coffee&page=").is(200, "{'items':['coffee'],'next':null}");
    }

    @Test
    void aPageOrSizeOutOfRangeIsRefused() {
        server.get("/products?page=-1&size=101").rejects("page", "size");
        server.get("/products?page=two").rejects("page");
    }

    record Search(
            String name,
            @Min(0) Integer page,
            @Min(1) @Max(100) Integer size) {

        Search {
            page = page != null ? page : 0;
            size = size != null ? size : 20;
        }
    }

    record Listing<T>(List<T> items, String next) {}

    static class Products {

        List<String> find(String name, long offset, int limit) {
            return Stream.of("coffee", "tea & cake", "tea & jam", "tea & toast")
                    .filter(product -> name == null || product.contains(name))
                    .skip(offset)
                    .limit(limit)
                    .toList();
        }
    }

    @RestController
    static class Api {

        private final Products products = new Products();

        @GetMapping("/products")
        Listing<String> list(@Bind Search search, PlusPlus pp) {
            int size = search.size();
            // One row more than the page holds tells whether there is a next page.
            List<String> rows = this.products.find(search.name(), (long) search.page() * size, size + 1);
            if (rows.size() <= size) {
                return new Listing<>(rows, null);
            }
            Query next = Query.create().setAll(pp.queries()).set("page", search.page() + 1);
            return new Listing<>(rows.subList(0, size), next.appendToUri("/products"));
        }
    }
}
