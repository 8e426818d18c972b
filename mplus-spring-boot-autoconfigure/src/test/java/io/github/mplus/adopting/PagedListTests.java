package io.github.mplus.adopting;

import io.github.mplus.Bind;
import io.github.mplus.Envelope;
import io.github.mplus.contract.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The guide's paged list, whose {@code Pageable} stays Spring Data's. */
class PagedListTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Plain.class, Moved.class, Paging.class)
            .properties("mplus.errors.names.message=msg", "mplus.bind.unknown-fields=reject");

    private static final List<String> PETS = List.of("Rex", "Rita", "Rolf", "Tom");

    @Test
    void theFlatEnvelopeGivesWhatThePagedResultGave() {
        String query = "/pets?name=R&page=1&size=2&sort=name";
        String reply = "{\"code\":0,\"msg\":\"ok\",\"total\":3,\"rows\":[\"Rolf\"]}";
        server.get("/before" + query).isText(200, reply);
        server.get(query).isText(200, reply);
    }

    private static PetPage find(PetFilter filter, Pageable pageable) {
        List<String> found =
                PETS.stream().filter(pet -> pet.startsWith(filter.name())).toList();
        return new PetPage(
                found.size(),
                found.stream()
                        .skip(pageable.getOffset())
                        .limit(pageable.getPageSize())
                        .toList());
    }

    record PetFilter(String name) {}

    record PagedResult(int code, String msg, long total, List<String> rows) {}

    record PetPage(long total, List<String> rows) {}

    @RestController
    static class Plain {

        @GetMapping("/before/pets")
        PagedResult list(PetFilter filter, Pageable pageable) {
            PetPage page = find(filter, pageable);
            return new PagedResult(0, "ok", page.total(), page.rows());
        }
    }

    @RestController
    static class Moved {

        @GetMapping("/pets")
        @Envelope(flat = true)
        PetPage list(@Bind PetFilter filter, Pageable pageable) {
            return find(filter, pageable);
        }
    }

    static class Paging implements WebMvcConfigurer {

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new PageableHandlerMethodArgumentResolver());
        }
    }
}
