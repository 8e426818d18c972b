package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Sends the same requests to one application with and without the starter. */
class UntouchedRouteTests {

    private static final String[] PROPERTIES = {
        "mplus.body.max-size=1KB",
        "mplus.bind.max-values=3",
        "mplus.messages.400001.text=mapped",
        "mplus.messages.400001.exceptions=java.lang.ArithmeticException"
    };

    private static final String FORM = "application/x-www-form-urlencoded";

    @RegisterExtension
    static final TestServer without = TestServer.of(Plain.class, Neighbour.class, Reading.class)
            .properties(PROPERTIES)
            .without("mplus");

    @RegisterExtension
    static final TestServer with =
            TestServer.of(Plain.class, Neighbour.class, Reading.class).properties(PROPERTIES);

    static Stream<Arguments> requests() {
        return Stream.of(
                Arguments.of("GET", "/plain/parameters?a=1&a=2&b=%E5%BC%A0", FORM, ""),
                Arguments.of("POST", "/plain/parameters?a=0", FORM, "a=1&b=2&c=3&d=4&e=" + "x".repeat(5000)),
                Arguments.of("POST", "/plain/parameters", FORM, "a=100%"),
                Arguments.of("POST", "/plain/parameters", FORM, "a=%D6%D0"),
                Arguments.of("POST", "/plain/parameters", FORM, "a=1&".repeat(11_000)),
                Arguments.of("PUT", "/plain/parameters?a=0", FORM, "a=1"),
                Arguments.of("PUT", "/plain/parameters", FORM, "a=100%"),
                Arguments.of("POST", "/plain/text", FORM, "a=%2a+b"),
                Arguments.of(
                        "POST",
                        "/plain/json",
                        "application/json",
                        "{\"count\":1.9,\"name\":\"" + "x".repeat(5000) + "\"}"),
                Arguments.of("POST", "/plain/json", "application/json", "{"),
                Arguments.of("POST", "/plain/json", "application/json", "{\"count\":1}"),
                Arguments.of("POST", "/plain/json", "text/xml", "<a/>"),
                Arguments.of("POST", "/plain/twice", "text/plain", "abc"),
                Arguments.of(
                        "POST",
                        "/plain/parameters",
                        Multipart.TYPE,
                        new String(Multipart.of("a", "1").bytes(), UTF_8)),
                Arguments.of("POST", "/plain/parameters", "multipart/form-data", "x"),
                Arguments.of("GET", "/plain/async", FORM, ""),
                Arguments.of("GET", "/plain/fails", FORM, ""),
                Arguments.of("GET", "/plain/refuses", FORM, ""),
                Arguments.of("DELETE", "/plain/fails", FORM, ""),
                Arguments.of("OPTIONS", "/plain/fails", FORM, ""),
                Arguments.of("GET", "/a/b/nope", FORM, ""));
    }

    @ParameterizedTest(name = "{index}: {0} {1} {2}")
    @MethodSource("requests")
    void aPlainRouteAnswersAlike(String method, String path, String type, String body) {
        for (String early : List.of("no", "yes")) {
            assertThat(comparable(with.send(method, path, type, body.getBytes(UTF_8), "X-Early", early)))
                    .isEqualTo(comparable(without.send(method, path, type, body.getBytes(UTF_8), "X-Early", early)));
        }
    }

    @Test
    void onlyOneOfTheTwoHasMplus() {
        with.get("/plain/other").is(403);
        without.get("/plain/other").isText(200, "open");
    }

    @Test
    void aPlainRouteStreamsMoreThanTheHeapHolds() {
        HttpRequest.BodyPublisher body =
                HttpRequest.BodyPublishers.ofByteArrays(Collections.nCopies(300, new byte[1_000_000]));
        with.send("POST", "/plain/twice", body).isText(200, "300000000 0");
    }

    private static String comparable(Answer answer) {
        Map<String, List<String>> headers = new TreeMap<>(answer.headers().map());
        // Jetty closes a connection if a body that nobody reads has not arrived yet, which is a matter of timing.
        headers.keySet().removeIf(name -> name.matches("(?i)date|connection|transfer-encoding"));
        return answer.status() + " " + headers + answer.text().replaceFirst("\"timestamp\":\"[^\"]*\"", "");
    }

    record Item(@NotNull String name, int count) {}

    static class Refuse implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }

    /** Its pattern also matches the plain routes' paths. */
    @RestController
    static class Neighbour implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/admin", Route.create().before(new Refuse()));
        }

        @PostMapping("/plain/{anything}")
        @Before(Refuse.class)
        String post() {
            return "open";
        }

        @GetMapping("/plain/other")
        @Before(Refuse.class)
        String get() {
            return "open";
        }
    }

    static class Reading implements Filter {

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if ("yes".equals(((HttpServletRequest) request).getHeader("X-Early"))) {
                request.getParameter("token");
            }
            chain.doFilter(request, response);
        }
    }

    @RestController
    @RequestMapping("/plain")
    static class Plain {

        @RequestMapping("/parameters")
        Map<String, String[]> parameters(HttpServletRequest request) {
            return request.getParameterMap();
        }

        @PostMapping("/text")
        String text(@RequestBody String body) {
            return body;
        }

        @PostMapping("/json")
        Item json(@RequestBody @Valid Item item) {
            return item;
        }

        @PostMapping("/twice")
        String twice(HttpServletRequest request) throws IOException {
            return request.getInputStream().transferTo(OutputStream.nullOutputStream()) + " "
                    + request.getInputStream().readAllBytes().length;
        }

        @GetMapping("/async")
        Callable<String> async() {
            return () -> "later";
        }

        @GetMapping("/fails")
        void fails() {
            throw new ArithmeticException();
        }

        @GetMapping("/refuses")
        void refuses(HttpServletResponse response) throws IOException {
            response.sendError(403);
        }
    }
}
