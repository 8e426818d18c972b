package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.After;
import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

class ResultTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Stamp.class, Late.class);

    @ParameterizedTest
    @CsvSource({
        "text,200,héllo",
        "bytes,200,abc",
        "entity,201,made",
        "empty,204,''",
        "view,200,rendered",
        "resource,200,file",
        "written,200,direct",
        "annotated,202,''"
    })
    void afterHooksSetHeadersOnEveryKindOfResult(String kind, int status, String body) {
        server.get("/result/" + kind).isText(status, body).hasHeader("X-After", "1");
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"redirect-view", "send-redirect", "pp-redirect"})
    void afterHooksSetHeadersOnRedirects(String kind) {
        assertThat(server.get("/result/" + kind)
                        .is(302)
                        .hasHeader("X-After", "1")
                        .header("Location"))
                .endsWith("/there");
    }

    @Test
    void afterHooksSetHeadersOnSendError() {
        server.get("/result/send-error").has(410, "{'code':410}").hasHeader("X-After", "1");
    }

    @Test
    void aRangeOfAReturnedResourceIsServed() {
        server.get("/result/resource", "Range", "bytes=1-2").isText(206, "il").hasHeader("X-After", "1");
    }

    @Test
    void headGetsTheLengthAndNoBody() {
        server.send("HEAD", "/result/entity", HttpRequest.BodyPublishers.noBody())
                .isText(201, "")
                .hasHeader("Content-Length", "4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text",
                "bytes",
                "entity",
                "empty",
                "view",
                "resource",
                "written",
                "redirect-view",
                "send-redirect",
                "pp-redirect",
                "send-error"
            })
    void aForgottenReturnNeverUndoesARefusal(String kind) {
        server.get("/result/" + kind + "?refuse=1")
                .is(403, "{'refused':true}")
                .hasHeader("Content-Type", "application/json")
                .hasHeader("Location", null)
                .hasHeader("X-Secret", null)
                .hasHeader("X-After", "1");
        assertThat(server.log()).singleElement().asString().contains("Dropped a reply", "ResultTests$Api#");
    }

    @Test
    void aRefusalStandsAgainstAnExceptionAfterIt() {
        server.get("/result/throws?refuse=1").is(403, "{'refused':true}");
        assertThat(server.log()).singleElement().asString().contains("after it had been answered");
    }

    @Test
    void aSuccessFallsToAnExceptionAfterIt() {
        server.get("/result/throws")
                .is(500, "{'code':500,'message':'Internal Server Error'}")
                .hasHeader("X-After", null);
    }

    @Test
    void anAfterHookThatThrowsTakesTheReturnedBodyBack() {
        server.get("/result/text?fail=1").has(500, "{'code':500}").hasHeader("Content-Type", "application/json");
        server.get("/result/resource?fail=1").has(500, "{'code':500}");
    }

    @Test
    void aHeaderAfterTheCommitIsAWarningThatNamesTheHook() {
        server.get("/result/flushed").isText(200, "early").hasHeader("X-After", null);
        await().untilAsserted(() ->
                assertThat(server.log()).singleElement().asString().contains("X-After", Stamp.class.getName()));
    }

    @Test
    void aReplyAfterTheEndNeverReachesAnotherRequest() {
        server.get("/result/keep").isText(200, "");
        await().until(() -> server.bean(Late.class).pp != null);
        server.bean(Late.class).pp.respHeader("X-Late", "1").plain("late", 418);
        assertThat(server.log()).hasSize(2).last().asString().contains("the request has ended");
        server.get("/result/text").isText(200, "héllo").hasHeader("X-Late", null);
    }

    @Test
    void anIncludedRouteAddsItsReply() {
        server.get("/result/include").isText(200, "[abc]");
    }

    @Test
    void eachRouteOfAnIncludeOrForwardHasItsOwnModel() {
        server.get("/result/include-model?outer=a&inner=b").isText(200, "ba");
        server.get("/result/forward-model?outer=a&inner=b").isText(200, "b");
    }

    @Test
    void anErrorIsNotCachedInPlaceOfTheBodyThatItTookBack() {
        server.get("/result/cached").is(200).hasHeader("Cache-Control", "max-age=60");
        server.get("/result/cached?fail=1").is(500).hasHeader("Cache-Control", "no-store");
    }

    @Test
    void aHandlerCanForwardByItself() {
        server.get("/result/dispatch").isText(201, "made").hasHeader("X-After", "1");
    }

    record Outer(String outer) {}

    record Inner(String inner) {}

    static class Stamp implements Hook {

        @Override
        public void handle(PlusPlus pp) throws IOException {
            if (pp.query("fail") != null) {
                throw new IOException("secret");
            }
            pp.addRespHeader(
                    "X-After", String.valueOf(1 + pp.respHeaders("X-After").size()));
        }
    }

    static class Late implements Hook {

        volatile PlusPlus pp;

        @Override
        public void handle(PlusPlus ended) {
            this.pp = ended;
        }
    }

    @RestController
    @RequestMapping("/result")
    @After(Stamp.class)
    record Api(Late late) {

        static <T> T maybeRefuse(PlusPlus pp, T value) {
            if (pp.query("refuse") != null) {
                pp.json(Data.of("refused", true), 403);
            }
            return value;
        }

        @GetMapping("/text")
        String text(PlusPlus pp) {
            return maybeRefuse(pp, "héllo");
        }

        @GetMapping("/bytes")
        byte[] bytes(PlusPlus pp) {
            return maybeRefuse(pp, "abc".getBytes(UTF_8));
        }

        @GetMapping("/entity")
        ResponseEntity<String> entity(PlusPlus pp) {
            return maybeRefuse(
                    pp,
                    ResponseEntity.created(URI.create("/1"))
                            .header("X-Secret", "s")
                            .body("made"));
        }

        @GetMapping("/empty")
        ResponseEntity<Void> empty(PlusPlus pp) {
            return maybeRefuse(
                    pp, ResponseEntity.noContent().header("X-Secret", "s").build());
        }

        @GetMapping("/annotated")
        @ResponseStatus(HttpStatus.ACCEPTED)
        void annotated() {}

        @GetMapping("/view")
        ModelAndView view(PlusPlus pp) {
            return maybeRefuse(
                    pp,
                    new ModelAndView(
                            (model, request, response) -> response.getWriter().write("rendered")));
        }

        @GetMapping("/resource")
        Resource resource(PlusPlus pp) {
            return maybeRefuse(pp, new ByteArrayResource("file".getBytes(UTF_8)));
        }

        @GetMapping("/written")
        void written(PlusPlus pp, Writer writer) throws IOException {
            maybeRefuse(pp, writer).write("direct");
        }

        @GetMapping("/redirect-view")
        ModelAndView redirectView(PlusPlus pp) {
            return maybeRefuse(pp, new ModelAndView("redirect:/there"));
        }

        @GetMapping("/send-redirect")
        void sendRedirect(PlusPlus pp, HttpServletResponse response) throws IOException {
            maybeRefuse(pp, response).sendRedirect("/there");
        }

        @GetMapping("/pp-redirect")
        void redirect(PlusPlus pp) {
            maybeRefuse(pp, pp).redirect("/there");
        }

        @GetMapping("/send-error")
        void sendError(PlusPlus pp) throws IOException {
            maybeRefuse(pp, pp).response().sendError(410, "secret");
        }

        @GetMapping("/throws")
        void fails(PlusPlus pp) {
            if (pp.query("refuse") == null) {
                pp.jsonOk("saved");
            }
            throw maybeRefuse(pp, new IllegalStateException("commit failed"));
        }

        @GetMapping("/flushed")
        void flushed(HttpServletResponse response) throws IOException {
            response.getWriter().write("early");
            response.flushBuffer();
        }

        @GetMapping("/keep")
        void keep(PlusPlus pp) {
            pp.onComplete(this.late);
        }

        @GetMapping("/include")
        void include(HttpServletRequest request, HttpServletResponse response) throws Exception {
            response.getOutputStream().write('[');
            request.getRequestDispatcher("/result/bytes").include(request, response);
            response.getOutputStream().write(']');
        }

        @GetMapping("/include-model")
        void includeModel(@Bind Outer outer, PlusPlus pp) throws Exception {
            pp.request().getRequestDispatcher("/result/model").include(pp.request(), pp.response());
            pp.response().getOutputStream().print(pp.model(Outer.class).outer());
        }

        @GetMapping("/forward-model")
        ModelAndView forwardModel(@Bind Outer outer) {
            return new ModelAndView("forward:/result/model");
        }

        @GetMapping("/model")
        String model(PlusPlus pp) {
            return pp.model(Inner.class).inner();
        }

        @GetMapping("/cached")
        ResponseEntity<String> cached() {
            return ResponseEntity.ok().header("Cache-Control", "max-age=60").body("fresh");
        }

        @GetMapping("/dispatch")
        void dispatch(HttpServletRequest request, HttpServletResponse response) throws Exception {
            request.getRequestDispatcher("/result/entity").forward(request, response);
        }
    }
}
