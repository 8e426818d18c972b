package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Serves the same handlers inside a path group whose steps do nothing, and outside it. */
class NeighbourTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Journal.class);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "redirect",
                "close",
                "holder",
                "reset",
                "flushed-page",
                "page/redirect",
                "page/entity",
                "forward/redirect",
                "forward/entity",
                "forward/later",
                "forward/close"
            })
    void aRouteAnswersAsItDoesOutsideTheGroup(String path) {
        assertThat(observe("/in/" + path)).isEqualTo(observe("/out/" + path));
        assertThat(server.log()).isEmpty();
    }

    private static List<Object> observe(String path) {
        Answer answer = server.get(path);
        Map<String, List<String>> headers = new TreeMap<>(answer.headers().map());
        headers.keySet().removeIf(name -> name.matches("(?i)date|content-length|transfer-encoding"));
        assertThat(answer.status()).isLessThan(400);
        return List.of(
                answer.status(),
                headers,
                answer.text(),
                server.bean(Journal.class).take());
    }

    @RestController
    @RequestMapping({"/in", "/out"})
    record Api(Journal journal) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            Hook idle = pp -> {};
            routes.add(
                    "/in",
                    Route.create()
                            .use((pp, next) -> next.proceed())
                            .before(idle)
                            .after(idle));
        }

        @GetMapping("/redirect")
        void redirect(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.sendRedirect("/elsewhere");
            this.journal.note("committed " + response.isCommitted());
        }

        @GetMapping("/close")
        void close(HttpServletResponse response) throws IOException {
            try (Writer out = response.getWriter()) {
                out.write("all");
            }
            this.journal.note("committed " + response.isCommitted());
        }

        @GetMapping("/holder")
        String holder() throws IOException {
            ServletRequestAttributes attributes =
                    (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
            attributes.registerDestructionCallback(
                    "a", () -> this.journal.note("destroyed"), RequestAttributes.SCOPE_REQUEST);
            attributes.getResponse().setStatus(202);
            return "held";
        }

        @GetMapping("/reset")
        String reset(HttpServletResponse response) throws IOException {
            response.getOutputStream().print("draft");
            response.reset();
            return "final";
        }

        @GetMapping("/entity")
        ResponseEntity<String> entity() {
            return ResponseEntity.created(URI.create("/1")).body("made");
        }

        @GetMapping("/later")
        Callable<String> later() {
            return () -> "later";
        }

        @GetMapping("/flushed-page")
        void flushedPage(HttpServletRequest request, HttpServletResponse response) throws Exception {
            response.flushBuffer();
            request.getRequestDispatcher("entity").include(request, response);
        }

        @GetMapping("/page/{part}")
        void page(@PathVariable String part, HttpServletRequest request, HttpServletResponse response)
                throws Exception {
            request.getRequestDispatcher("/out/" + part).include(request, response);
            response.getOutputStream().print(" and more");
        }

        @GetMapping("/forward/{target}")
        String forward(@PathVariable String target, HttpServletRequest request, HttpServletResponse response)
                throws Exception {
            request.getRequestDispatcher("/out/" + target).forward(request, response);
            return null;
        }
    }
}
