package io.github.mplus.contract.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.mock.web.DelegatingServletInputStream;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

class BodyTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Filters.class)
            .properties(
                    "mplus.body.max-size=100KB",
                    "spring.servlet.multipart.max-file-size=200KB",
                    "spring.mvc.hiddenmethod.filter.enabled=true");

    private static final String FORM = "application/x-www-form-urlencoded";

    private static final String BODY = "name=%2A%E5%BC%A0+a%20b&&x=100%";

    static Stream<Arguments> orders() {
        return Stream.of("POST", "PUT")
                .flatMap(method -> Stream.of("none", "parameter", "stream", "part", "reader", "pp")
                        .flatMap(reading ->
                                Stream.of("X-Early", "X-Late").map(filter -> Arguments.of(method, filter, reading))));
    }

    @ParameterizedTest
    @MethodSource("orders")
    void aFormIsExactInEveryViewWhoeverReadItFirst(String method, String filter, String reading) {
        Answer answer = server.send(method, "/views?q=1", FORM, BODY.getBytes(UTF_8), filter, reading)
                .is(200);
        assertThat(answer.<Map<String, Object>>at("$"))
                .containsOnly(
                        entry("annotated", BODY),
                        entry("stream", BODY),
                        entry("reader", BODY),
                        entry("bytes", BODY),
                        entry("text", BODY),
                        entry("parameter", List.of("*张 a b")),
                        entry("names", List.of("q", "name", "x")),
                        entry("model", "*张 a b"));
    }

    @Test
    void aFormIsExactWithoutAQueryAndBehindAHiddenMethod() {
        assertThat(server.form("/views", BODY).<String>at("$.annotated")).isEqualTo(BODY);
        server.form("/deleted", "_method=DELETE&a=%2a").isText(200, "_method=DELETE&a=%2a");
    }

    @Test
    void changingTheBytesChangesOnlyACopy() {
        server.json("/changed", "abc").isText(200, "abc");
    }

    @Test
    void aLaterFilterCanPutItsOwnBodyInPlace() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("{\"name\":\"Ann\"}".getBytes(UTF_8));
        }
        server.send("POST", "/model", "application/json", packed.toByteArray(), "Content-Encoding", "gzip")
                .isText(200, "Ann {\"name\":\"Ann\"}");
    }

    @Test
    void aFormSurvivesAForwardFromAPlainRoute() {
        server.form("/plain-forward", "name=Ann").isText(200, "Ann name=Ann");
        server.send("PUT", "/plain-forward", FORM, "name=Ann".getBytes(UTF_8)).isText(200, "Ann name=Ann");
    }

    @ParameterizedTest
    @CsvSource({"/model,none", "/views,none", "/views,parameter", "/model,stream"})
    void aBodyOverTheLimitIsA413WhoeverAsks(String path, String reading) {
        server.form(path, "name=" + "a".repeat(110_000), "X-Late", reading).says(413, "102400", "mplus.body.max-size");
    }

    @Test
    void aChunkedBodyIsCountedAsItArrives() {
        byte[] body = new byte[110_000];
        server.send(
                        "POST",
                        "/model",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)),
                        "Content-Type",
                        "application/json")
                .says(413, "mplus.body.max-size");
    }

    @Test
    void aHandlerCanStreamPastTheLimit() {
        server.send("POST", "/count", "application/octet-stream", new byte[3_000_000])
                .isText(200, "3000000");
    }

    @Test
    void uploadsKeepSpringsLimitAndAreNotKept() {
        server.multipart("/upload", Multipart.of().file("file", "a", new byte[150_000]))
                .isText(200, "150000");
        server.multipart("/upload", Multipart.of().file("file", "a", new byte[210_000]))
                .says(413, "spring.servlet.multipart.max-file-size");
        server.multipart("/changed", Multipart.of("a", "b")).says(415, "multipart");
    }

    @Test
    void aBrokenUploadIsA400() {
        server.send("POST", "/upload", "multipart/form-data", new byte[9]).says(400, "multipart");
        server.send(
                        "POST",
                        "/upload",
                        Multipart.TYPE,
                        Arrays.copyOf(Multipart.of("a", "bbbbbbbb").bytes(), 70))
                .says(400, "multipart");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", FORM, Multipart.TYPE})
    void aClientThatLeavesHalfwayLeavesNoErrorInTheLog(String type) throws IOException {
        int before = server.bean(Filters.class).ended.get();
        server.open("POST /model HTTP/1.1\r\nHost: a\r\nX-Count: 1\r\nContent-Type: " + type
                        + "\r\nContent-Length: 50000\r\n\r\nname")
                .close();
        await().until(() -> server.bean(Filters.class).ended.get() > before);
        server.json("/changed", "abc").isText(200, "abc");
        assertThat(server.log()).isEmpty();
    }

    record Person(String name) {}

    @Configuration(proxyBeanMethods = false)
    static class Filters {

        final AtomicInteger ended = new AtomicInteger();

        @Bean
        FilterRegistrationBean<Filter> early() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(reading("X-Early"));
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }

        @Bean
        Filter late() {
            return reading("X-Late");
        }

        @Bean
        Filter unpacking() {
            return (request, response, chain) -> {
                HttpServletRequest http = (HttpServletRequest) request;
                chain.doFilter(http.getHeader("Content-Encoding") != null ? new Unpacked(http) : request, response);
            };
        }

        private Filter reading(String header) {
            return (request, response, chain) -> {
                PlusPlus pp = PlusPlus.of((HttpServletRequest) request, (HttpServletResponse) response);
                if (header.equals("X-Early") && pp.header("X-Count") != null) {
                    pp.onComplete(last -> this.ended.incrementAndGet());
                }
                switch (pp.header(header, "none")) {
                    case "parameter" -> request.getParameter("name");
                    case "stream" -> request.getInputStream().readAllBytes();
                    case "part" -> request.getInputStream().readNBytes(3);
                    case "reader" -> request.getReader().readLine();
                    case "pp" -> pp.body();
                    default -> {}
                }
                chain.doFilter(request, response);
            };
        }
    }

    static class Unpacked extends HttpServletRequestWrapper {

        private final ServletInputStream once;

        Unpacked(HttpServletRequest request) throws IOException {
            super(request);
            this.once = new DelegatingServletInputStream(new GZIPInputStream(request.getInputStream()));
        }

        @Override
        public ServletInputStream getInputStream() {
            return this.once;
        }
    }

    @RestController
    static class Api {

        @RequestMapping("/views")
        Data views(
                @RequestBody String annotated, @RequestParam List<String> name, HttpServletRequest request, PlusPlus pp)
                throws IOException {
            return Data.of("annotated", annotated, "parameter", name)
                    .set("stream", new String(request.getInputStream().readAllBytes(), UTF_8))
                    .set("reader", request.getReader().readLine())
                    .set("bytes", new String(pp.bodyBytes(), UTF_8))
                    .set("text", pp.body())
                    .set("names", Collections.list(request.getParameterNames()))
                    .set("model", pp.model(Person.class).name());
        }

        @DeleteMapping("/deleted")
        String deleted(PlusPlus pp) {
            return pp.body();
        }

        @PostMapping("/changed")
        String changed(PlusPlus pp) {
            pp.bodyBytes()[0] = 'x';
            return pp.body();
        }

        @RequestMapping("/model")
        String model(@Bind Person person, PlusPlus pp) {
            return person.name() + " " + pp.body();
        }

        @RequestMapping("/plain-forward")
        ModelAndView forward(@RequestParam String name) {
            return new ModelAndView("forward:/model");
        }

        @PostMapping("/count")
        String count(InputStream in, PlusPlus pp) throws IOException {
            return "" + in.transferTo(OutputStream.nullOutputStream());
        }

        @PostMapping("/upload")
        String upload(@RequestParam MultipartFile file, PlusPlus pp) {
            return "" + file.getSize();
        }
    }
}
