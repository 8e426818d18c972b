package io.github.mplus.contract.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.CodeException;
import io.github.mplus.Envelope;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** A reply can be read as its headers say, and what is not data stays as it is. */
class FramingTests {

    private static final String WRAPPED = "{'code':0,'message':'ok','data':[1]}";

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void aRelayedEntityBringsTheFramingOfAnotherBody() {
        server.get("/relayed?name=Transfer-Encoding&value=chunked")
                .is(200, WRAPPED)
                .hasHeader("Content-Length", null);
        server.get("/bare/relayed?name=Transfer-Encoding&value=chunked")
                .is(200, "[1]")
                .hasHeader("Content-Length", null);
        server.get("/relayed?name=Content-Length&value=3").is(200, WRAPPED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/relayed?name=X-A&value=b",
                "/relayed?name=Content-Length&value=3",
                "/bare/relayed?name=X-A&value=b",
                "/sent",
                "/missing"
            })
    void aFilterMayMakeTheBodyLonger(String path) {
        assertThat(Base64.getDecoder()
                        .decode(server.get(path, "X-Filter", "base64").bytes()))
                .isEqualTo(server.get(path).bytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/size", "/size/pp"})
    void aHeadHandlerKeepsItsLength(String path) throws IOException {
        assertThat(server.raw("HEAD " + path)).contains(" 200", "Content-Length: 123456");
    }

    @Test
    void anAttachmentIsNoData() {
        server.get("/relayed?name=Content-Disposition&value=attachment").isText(200, "[1]");
        server.get("/relayed?name=Content-Disposition&value=inline").is(200, WRAPPED);
        server.get("/file/text").isText(200, "a,b");
        server.get("/file/pp").isText(200, "[1]");
        server.get("/file/empty").isText(200, "");
    }

    @Test
    void aHandlersOwnOutputIsSeenBehindABufferingFilter() {
        server.get("/own", "X-Filter", "etag").isText(200, "success");
    }

    @Test
    void anEmptyOptionalIsNoData() {
        server.get("/empty").is(200, "{'code':0,'message':'ok'}");
    }

    @RestController
    @Envelope
    static class Api {

        @Bean
        Filter rewriting() {
            Filter etags = new ShallowEtagHeaderFilter();
            return (request, response, chain) -> {
                switch (String.valueOf(((HttpServletRequest) request).getHeader("X-Filter"))) {
                    case "etag" -> etags.doFilter(request, response, chain);
                    case "base64" -> {
                        Held held = new Held((HttpServletResponse) response);
                        chain.doFilter(request, held);
                        response.getOutputStream().write(Base64.getEncoder().encode(held.bytes.toByteArray()));
                    }
                    default -> chain.doFilter(request, response);
                }
            };
        }

        @GetMapping("/relayed")
        ResponseEntity<List<Integer>> relayed(@RequestParam String name, @RequestParam String value) {
            return ResponseEntity.ok().header(name, value).body(List.of(1));
        }

        @GetMapping("/bare/relayed")
        @Envelope(false)
        ResponseEntity<List<Integer>> bare(@RequestParam String name, @RequestParam String value, PlusPlus pp) {
            return relayed(name, value);
        }

        @GetMapping("/sent")
        void sent(PlusPlus pp) {
            pp.jsonOk(List.of(1));
        }

        @GetMapping("/missing")
        void missing() {
            throw new CodeException(404).withText("gone");
        }

        @RequestMapping(path = "/size", method = RequestMethod.HEAD)
        ResponseEntity<Void> size() {
            return ResponseEntity.ok().contentLength(123456).build();
        }

        @RequestMapping(path = "/size/pp", method = RequestMethod.HEAD)
        void size(PlusPlus pp) {
            pp.respHeader("Content-Length", "123456").ok();
        }

        @GetMapping("/file/{kind}")
        String file(@PathVariable String kind, PlusPlus pp) {
            pp.respHeader("Content-Disposition", "Attachment; filename=a.csv");
            if (kind.equals("pp")) {
                sent(pp);
            }
            return kind.equals("text") ? "a,b" : null;
        }

        @GetMapping("/own")
        void own() throws IOException {
            ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                    .getResponse()
                    .getWriter()
                    .print("success");
        }

        @GetMapping("/empty")
        Optional<String> empty() {
            return Optional.empty();
        }
    }

    /** Like many such wrappers, it gives no thought to the length. */
    static class Held extends HttpServletResponseWrapper {

        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Held(HttpServletResponse response) {
            super(response);
        }

        @Override
        public ServletOutputStream getOutputStream() {
            return new ServletOutputStream() {
                @Override
                public void write(int value) {
                    Held.this.bytes.write(value);
                }

                @Override
                public boolean isReady() {
                    return true;
                }

                @Override
                public void setWriteListener(WriteListener listener) {}
            };
        }
    }
}
