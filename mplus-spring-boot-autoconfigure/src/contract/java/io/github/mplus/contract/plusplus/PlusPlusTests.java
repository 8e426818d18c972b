package io.github.mplus.contract.plusplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.ContextKey;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.StatusOperations;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class PlusPlusTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Handlers.class);

    @Test
    void nullIsAnEmptyObject() {
        run(pp -> pp.jsonOk(null)).isText(200, "{}").hasHeader("Content-Type", "application/json");
    }

    @Test
    void jsonIsWrittenAsItWasAtTheCall() {
        run(pp -> {
                    Data data = Data.of("a", 1, "b", null);
                    pp.json(data, 201);
                    data.set("a", 2);
                })
                .isText(201, "{\"a\":1,\"b\":null}");
    }

    @Test
    void textIsUtf8() {
        Answer answer = run(pp -> pp.plain("你好", 202)).isText(202, "你好").hasHeader("Content-Length", "6");
        assertThat(answer.header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=UTF-8");
    }

    @Test
    void aContentTypeThatWasSetHoldsForAllButErrors() {
        run(pp -> pp.respHeader("Content-Type", "application/hal+json").jsonOk(null))
                .hasHeader("Content-Type", "application/hal+json");
        run(pp -> pp.respHeader("Content-Type", "image/png").callbackByCode(1))
                .hasHeader("Content-Type", "application/json");
    }

    @Test
    void everyShortcutSendsTheStatusOfItsName() {
        Map<String, Integer> statuses = new HashMap<>(Map.of(
                "contenttoolarge",
                413,
                "unprocessablecontent",
                422,
                "rangenotsatisfiable",
                416,
                "misdirectedrequest",
                421));
        Stream.of(HttpStatus.values())
                .forEach(it -> statuses.put(it.name().replace("_", "").toLowerCase(Locale.ROOT), it.value()));
        statuses.put("useproxy", 305);
        List<Method> shortcuts = Stream.of(StatusOperations.class.getMethods())
                .filter(Method::isDefault)
                .toList();
        assertThat(shortcuts).hasSizeGreaterThan(50);
        for (Method shortcut : shortcuts) {
            int status = statuses.get(shortcut.getName().toLowerCase(Locale.ROOT));
            Answer answer = run(shortcut::invoke).isText(status, status == 402 ? "pay 402" : "");
            assertThat(answer.header("Content-Type") == null)
                    .as("no type on %s", status)
                    .isEqualTo(Set.of(204, 205, 304).contains(status));
        }
    }

    @Test
    void aStatusHandlerCanAddToTheEmptyReply() {
        run(PlusPlus::unauthorized).isText(401, "").hasHeader("WWW-Authenticate", "Basic");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aStatusOutOfRangeIsTheServersError() {
        run(pp -> pp.status(99)).has(500, "{'code':500}");
        run(pp -> pp.redirect("/a", 200)).has(500, "{'code':500}");
    }

    @Test
    void textCannotBreakOutOfAHeader() {
        run(pp -> pp.respHeader("X-Name", "张\r\nSet-Cookie: a=b").ok())
                .hasHeader("X-Name", "%E5%BC%A0%0D%0ASet-Cookie: a=b")
                .hasHeader("Set-Cookie", null);
        run(pp -> pp.respHeader("X: y", "1")).is(500);
        run(pp -> pp.redirect("/\\a b/张?q=%20&r=100%\r\n", 303))
                .is(303)
                .hasHeader("Location", "/%5Ca%20b/%E5%BC%A0?q=%20&r=100%25%0D%0A");
    }

    @Test
    void headersAndTheStatusCanBeReadBack() {
        run(pp -> {
                    pp.respHeader("A", "0")
                            .respHeader("A", "1")
                            .addRespHeader("A", "2")
                            .conflict();
                    pp.respHeader(
                            "B", pp.status() + " " + pp.respHeader("a") + pp.respHeaders("A") + pp.respHeader("none"));
                })
                .hasHeader("B", "409 1[1, 2]null");
    }

    @Test
    void aCookieOfAnyTextComesBack() {
        String cookie = run(pp -> pp.respCookie("name", "张 \"三\";50%+").ok()).header("Set-Cookie");
        assertThat(cookie).endsWith("; Path=/; HttpOnly; SameSite=Lax");
        run(
                        pp -> pp.plain(pp.cookie("name") + pp.cookie("raw") + pp.cookie("none"), 200),
                        "Cookie",
                        cookie.split(";")[0] + "; raw=9%")
                .isText(200, "张 \"三\";50%+9%null");
    }

    @Test
    void theRequestCanBeRead() {
        server.bean(Api.class).script = pp -> pp.jsonOk(Data.of(
                "first",
                pp.query("a"),
                "fallback",
                pp.query("empty", "d"),
                "all",
                pp.queries(),
                "path",
                pp.pathVariable("name"),
                "method",
                pp.method(),
                "lines",
                pp.headers("X-List"),
                "split",
                pp.splitHeader("X-List"),
                "header",
                pp.header("none", "d")));
        server.form("/run/%E5%BC%A0?a=1+2&a=%E4%B8%89&empty=", "a=form", "X-List", "a, \"b,\\\"c\",,", "X-List", "d")
                .has(
                        200,
                        "{'first':'1 2','fallback':'d','all':{'a':['1 2','三'],'empty':['']},'path':'张','method':'POST','header':'d'}")
                .has(200, "{'lines':['a, \"b,\\\\\"c\",,','d'],'split':['a','\"b,\\\\\"c\"','d']}");
    }

    @Test
    void anUndecodableQueryIsA400() {
        server.bean(Api.class).script = pp -> pp.query("a");
        server.get("/run/x?a=%D6%D0").says(400, "UTF-8");
    }

    @Test
    void requestHeadersCanBeSetAndRemoved() {
        run(
                        pp -> {
                            HttpServletRequest request = pp.setRequestHeader("x-a", "7")
                                    .setRequestHeader("X-B", null)
                                    .request();
                            List<String> names = Collections.list(request.getHeaderNames()).stream()
                                    .filter(it -> it.matches("(?i)x-.*"))
                                    .toList();
                            pp.plain(request.getIntHeader("X-A") + " " + pp.header("X-B") + names, 200);
                        },
                        "X-A",
                        "1",
                        "X-B",
                        "2")
                .isText(200, "7 null[x-a]");
    }

    @Test
    void filesAreFoundByName() {
        server.bean(Api.class).script = pp ->
                pp.plain(pp.file("a").getOriginalFilename() + pp.files("a").size() + pp.file("untouched"), 200);
        server.multipart(
                        "/run/x",
                        Multipart.of()
                                .file("a", "一.txt", new byte[1])
                                .file("a", "b", new byte[0])
                                .file("untouched", "", new byte[0]))
                .isText(200, "一.txt2null");
    }

    @Test
    void theContextKeepsTypedAndNamedValuesApart() {
        ContextKey<Integer> key = ContextKey.of("n");
        run(pp -> {
                    pp.set(key, 1).set("n", "text").set("gone", 1).set("gone", null);
                    pp.jsonOk(List.of(
                            pp.get(key),
                            pp.request().getAttribute("n"),
                            pp.get(ContextKey.of("n"), 5),
                            pp.get("gone", "d")));
                })
                .isText(200, "[1,\"text\",5,\"d\"]");
    }

    @Test
    void aModelCanBeAskedForOnARouteWithoutOne() {
        server.bean(Api.class).script =
                pp -> pp.jsonOk(List.of(pp.model(Named.class), pp.model() == pp.model(Named.class)));
        server.get("/run/ann").is(200, "[{'name':'ann'},true]");
        server.get("/run/a").rejects("name");
        run(PlusPlus::model).is(500);
    }

    @Test
    void aRequestHasAnIdEvenIfNoneIsSent() {
        Answer answer = run(pp -> pp.jsonOk(new HashSet<>(List.of(pp.requestId(), pp.requestId()))))
                .hasHeader("X-Request-Id", null);
        assertThat(answer.<List<String>>at("$")).singleElement().asString().hasSize(36);
    }

    @Test
    void aCompletionHookThatFailsIsLoggedAndTheNextStillRuns() {
        AtomicBoolean ran = new AtomicBoolean();
        run(pp -> pp.onComplete(PlusPlus::model)
                        .onComplete(ended -> ran.set(true))
                        .ok())
                .is(200);
        await().untilTrue(ran);
        assertThat(server.log()).singleElement().asString().contains("completion hook", "PlusPlusTests");
    }

    private static Answer run(Hook script, String... headers) {
        server.bean(Api.class).script = script;
        return server.get("/run/x", headers);
    }

    record Named(@Size(min = 2) String name) {}

    static class Handlers implements MplusConfigurer {

        @Override
        public void addReplyHandlers(ReplyHandlers handlers) {
            handlers.onStatus(402, (pp, status) -> pp.plain("pay " + status, status));
            handlers.onStatus(
                    401,
                    (pp, status) -> pp.respHeader("WWW-Authenticate", "Basic").unauthorized());
        }
    }

    @RestController
    static class Api {

        volatile Hook script;

        @RequestMapping("/run/{name}")
        void run(PlusPlus pp) throws Exception {
            this.script.handle(pp);
        }
    }
}
