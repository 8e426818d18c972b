package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.contract.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.data.web.SortHandlerMethodArgumentResolver;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** With {@code unknown-fields=reject}, a name that Spring reads for something else is no unknown field. */
class OtherReadersTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class).properties("mplus.bind.unknown-fields=reject");

    @Test
    void theNamesOfOtherParametersAreSpared() {
        server.get("/paged?town=Oslo&p=2&size=5&sort=id,desc").is(200, "['Oslo',10]");
        server.get("/sorted?town=Oslo&by_sort=id").is(200);
        server.get("/limited?town=Oslo&max=3&verbose=true&ids%5B%5D=1&export").is(200, "['Oslo',3]");
        server.form("/limited", "town=Oslo&max=3&export=").is(200, "['Oslo',3]");
    }

    @Test
    void anyOtherIsStillRefused() {
        server.get("/paged?town=Oslo&page=2").rejects("page");
        server.get("/sorted?sort=id").rejects("sort");
        server.json("/limited?max=3&export", "{\"max\":4}").rejects("max");
    }

    @Test
    void theApiVersionIsNoUnknownFieldAndFillsNone() {
        try (TestServer query = TestServer.of(Versioned.class)
                        .properties(
                                "mplus.bind.unknown-fields=reject",
                                "spring.mvc.apiversion.use.query-parameter=api-version");
                TestServer path =
                        TestServer.of(Versioned.class).properties("spring.mvc.apiversion.use.path-segment=1")) {
            query.json("/docs/5?api-version=1", "{\"version\":7}").is(200, "{'id':5,'version':7}");
            query.json("/docs/5?api-version=1&other=1", "{}").rejects("other");
            query.json("/api/v8/docs/5?api-version=1", "{}").is(200, "{'id':5,'version':8}");
            path.json("/api/v1/docs/5", "{\"version\":7}").is(200, "{'id':5,'version':7}");
            path.json("/api/v1/docs/5", "{}").is(200, "{'id':5,'version':null}");
        }
    }

    record Filter(String town) {}

    record Doc(Long id, Integer version) {}

    @RestController
    static class Api implements WebMvcConfigurer {

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            PageableHandlerMethodArgumentResolver pages = new PageableHandlerMethodArgumentResolver();
            pages.setPageParameterName("p");
            resolvers.addAll(List.of(pages, new SortHandlerMethodArgumentResolver()));
        }

        @GetMapping("/paged")
        List<Object> paged(@Bind Filter filter, Pageable page) {
            return List.of(filter.town(), page.getOffset());
        }

        @GetMapping("/sorted")
        void sorted(@Bind Filter filter, @Qualifier("by") Sort sort) {}

        @RequestMapping(path = "/limited", params = "export")
        List<Object> limited(
                @Bind Filter filter,
                @RequestParam("max") int limit,
                Boolean verbose,
                @RequestParam(required = false) List<Long> ids) {
            return List.of(filter.town(), limit);
        }
    }

    @RestController
    static class Versioned {

        @PostMapping(
                path = {"/api/v{version}/docs/{id}", "/docs/{id}"},
                version = "1")
        Doc doc(@Bind Doc doc) {
            return doc;
        }
    }
}
