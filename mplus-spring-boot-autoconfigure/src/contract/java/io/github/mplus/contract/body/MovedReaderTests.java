package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.Bind;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Code that reads a body in its own way goes on as before, when its route or a neighbour moves to mplus. */
class MovedReaderTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Decoding.class).properties("mplus.body.max-size=16KB");

    @Test
    void theLimitHoldsBehindAnAdviceThatWrapsTheMessage() {
        server.json("/grouped/note", note(9_000)).isText(200, "9000");
        server.json("/grouped/note", note(40_000)).has(413, "{'code':413}");
        server.json("/plain/note", note(40_000)).isText(200, "40000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/csv", "text/csv; charset=ISO-8859-1", "text/csv; charset=GBK"})
    void theReaderHasTheEncodingThatAFilterHasSet(String type) {
        for (String path : List.of("/plain/line", "/grouped/line")) {
            server.send("POST", path, type, "Köln;東京".getBytes(UTF_8)).is(200, "['Köln;東京']");
        }
    }

    @Test
    void aPlainRouteKeepsTheContainersFormWhereItSharesItsPath() {
        byte[] large = ("text=" + "x".repeat(40_000)).getBytes(UTF_8);
        for (String method : List.of("POST", "PUT")) {
            server.send(method, "/shared?preview", "application/x-www-form-urlencoded", large)
                    .isText(200, "40000");
        }
    }

    @Test
    void theMovedRouteOnThatPathStillBindsAfterAnEarlyReader() {
        for (String method : List.of("POST", "PUT")) {
            server.send(method, "/shared", "application/x-www-form-urlencoded", "text=%E4%B8%AD".getBytes(UTF_8))
                    .is(200, "{'text':'中'}");
        }
        server.json("/shared", "{\"text\":\"a\"}", "X-Signed", "1").is(200, "{'text':'a'}");
    }

    private static String note(int length) {
        return Base64.getEncoder().encodeToString(("{\"text\":\"" + "x".repeat(length) + "\"}").getBytes(UTF_8));
    }

    record Note(String text) {}

    record Plain(String text) {}

    @RestController
    static class Api implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/grouped", Route.create().before(pp -> {}));
        }

        @Bean
        Filter earlyReader() {
            return (request, response, chain) -> {
                if (((HttpServletRequest) request).getHeader("X-Signed") != null) {
                    request.getInputStream().readAllBytes();
                }
                request.getParameter("_csrf");
                chain.doFilter(request, response);
            };
        }

        @PostMapping({"/grouped/note", "/plain/note"})
        int note(@RequestBody Note note) {
            return note.text().length();
        }

        @PostMapping({"/grouped/line", "/plain/line"})
        List<String> line(HttpServletRequest request) throws IOException {
            return List.of(request.getReader().readLine());
        }

        @RequestMapping(path = "/shared", params = "preview")
        int preview(@RequestParam String text) {
            return text.length();
        }

        @RequestMapping("/shared")
        Plain moved(@Bind Plain model) {
            return model;
        }
    }

    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    static class Decoding extends RequestBodyAdviceAdapter {

        @Override
        public boolean supports(
                MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
            return type == Note.class;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            return new Decoded(message.getHeaders(), Base64.getDecoder().wrap(message.getBody()));
        }
    }

    record Decoded(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}
}
