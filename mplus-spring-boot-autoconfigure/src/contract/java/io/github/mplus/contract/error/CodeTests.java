package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.CodeException;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class CodeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .properties("spring.config.import=classpath:errors/codes.yml", "mplus.bind.codes.conversion=422001");

    private static final Locale SERVER_LOCALE = Locale.getDefault();

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(SERVER_LOCALE);
    }

    @Test
    void placeholdersAreFilledLiterallyAndOnce() {
        server.get("/code/404001?id=1234567")
                .isText(
                        404,
                        "{\"code\":404001,\"message\":\"Can't find order 1234567\",\"data\":{\"id\":\"1234567\"}}");
        server.get("/code/404001?id=%7Bother%7D$1&other=x").has(404, "{'message':\"Can't find order {other}$1\"}");
        server.get("/record").has(404, "{'message':\"Can't find order 1234567\",'data':{'id':1234567}}");
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "zh,地址不存在",
        "'zh-CN,zh;q=0.9',地址不存在",
        "zh-TW,地址不存在哦",
        "it,addr not exists",
        "*,addr not exists",
        "???,addr not exists"
    })
    void theLanguageIsTheRequestsAndNeverTheServers(String accepted, String text) {
        Locale.setDefault(Locale.CHINA);
        server.get("/code/400001", "Accept-Language", accepted).has(400, "{'message':'" + text + "'}");
    }

    @Test
    void withoutALanguageEveryTextIsTheDefault() {
        Locale.setDefault(Locale.CHINA);
        server.get("/code/400001").has(400, "{'message':'addr not exists'}");
        server.get("/code/400002").has(400, "{'message':'from the bundle'}");
        server.get("/bound")
                .has(400, "{'message':'Some values are not valid','errors':[{'message':'must not be blank'}]}");
    }

    @Test
    void ownTextsAndConstraintsFollowTheSameLanguage() {
        server.get("/bound", "Accept-Language", "zh-CN")
                .has(400, "{'message':'部分参数未通过校验','errors':[{'message':'不能为空'}]}");
    }

    @Test
    void aMessageSourceEntryWins() {
        server.get("/code/400002?name=a", "Accept-Language", "zh").has(400, "{'message':'来自 a'}");
    }

    @Test
    void aSuccessCodeHasTheSameShape() {
        server.get("/code/0?a=b", "Accept", "application/problem+json")
                .is(200, "{'code':0,'message':'ok','data':{'a':'b'}}")
                .hasHeader("Content-Type", "application/json");
    }

    @Test
    void anUnregisteredCodeIsA500AndALineThatNamesIt() {
        server.get("/code/123").is(500, "{'code':500,'message':'Internal Server Error'}");
        assertThat(server.log()).singleElement().asString().contains("mplus.messages.123");
    }

    @Test
    void callbacksAnswerInPlaceOfTheBodyOrAddToIt() {
        server.get("/code/418001").isText(418, "418001 teapot");
        server.get("/code/429001")
                .is(429, "{'code':429001,'message':'slow down'}")
                .hasHeader("Retry-After", "5");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aKindOfFailureCanHaveACodeOrAHandler() {
        server.get("/bound?name=a&age=x").has(422, "{'code':422001,'message':'unreadable','errors':[{'field':'age'}]}");
        server.send("POST", "/bound", "text/xml", new byte[1]).isText(415, "MEDIA_TYPE");
        server.json("/bound", "{").says(400, "line 1").hasHeader("X-Failure", "MALFORMED");
    }

    @Test
    void aClientCanAskForAProblem() {
        server.get("/bound", "Accept", "application/problem+json, application/json;q=0.9")
                .hasHeader("Content-Type", "application/problem+json")
                .is(
                        400,
                        "{'type':'about:blank','title':'Bad Request','status':400,'detail':'Some values are not valid','instance':'/bound',"
                                + "'code':400,'errors':[{'field':'name','rule':'NotBlank','message':'must not be blank'}]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bogus",
                "text/html",
                "image/png",
                "application/problem+json;q=0",
                "application/json, application/problem+json;q=0.5",
                "application/problem+json;q=x"
            })
    void anOddAcceptNeverHidesAnError(String accept) {
        server.get("/code/400001", "Accept", accept).is(400, "{'code':400001,'message':'addr not exists'}");
    }

    @Test
    void aCodeExceptionIsAnsweredOnAnyRouteAndFromAnyFilter() {
        server.get("/plain").is(400, "{'code':400001,'message':'addr not exists'}");
        server.get("/nope?filter=1").is(400, "{'code':400001,'message':'addr not exists'}");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void theDefaultScopeLeavesOtherErrorsToSpringBoot() {
        assertThat(server.get("/nope").is(404).text()).contains("timestamp").doesNotContain("\"code\"");
    }

    @Test
    void dataThatCannotBeWrittenIsACleanError() {
        for (String path : List.of("/unwritable/json", "/unwritable/code", "/unwritable/returned")) {
            server.get(path).is(500, "{'code':500,'message':'Internal Server Error'}");
        }
        assertThat(server.problems()).hasSize(3).allMatch(event -> event.getThrowableProxy() != null);
    }

    @Test
    void theRegistryListsCodesInOrder() {
        assertThat(server.bean(Messages.class).all())
                .extracting(Message::code)
                .isSorted()
                .contains(0, 418001);
    }

    record Person(@NotBlank String name, Integer age) {}

    record Lookup(long id) {}

    public static class Unwritable {

        public String getPadding() {
            return "x".repeat(100_000);
        }

        public String getSecret() {
            throw new IllegalStateException("secret");
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Setup implements MplusConfigurer {

        @Override
        public void addMessages(Messages messages) {
            messages.add(Message.of(418001, "teapot")
                    .withCallback((pp, reply) -> pp.plain(reply.code() + " " + reply.message(), reply.status())));
        }

        @Override
        public void addReplyHandlers(ReplyHandlers handlers) {
            handlers.onCode(
                    429001, (pp, reply) -> pp.respHeader("Retry-After", "5").callbackByCode(429001));
            handlers.onBindFailure(
                    (pp, failure) -> pp.respHeader("X-Failure", failure.kind().name()));
            handlers.onBindFailure(
                    BindFailure.Kind.MEDIA_TYPE,
                    (pp, failure) -> pp.plain(failure.kind().name(), failure.status()));
        }

        @Bean
        Filter throwing() {
            return (request, response, chain) -> {
                if (request.getParameter("filter") != null) {
                    throw new CodeException(400001);
                }
                chain.doFilter(request, response);
            };
        }
    }

    @RestController
    static class Api {

        @GetMapping("/code/{code}")
        void code(@PathVariable int code, PlusPlus pp) {
            pp.callbackByCode(code, pp.queries().isEmpty() ? null : pp.queries().toSingleValueMap());
        }

        @GetMapping("/record")
        void record() {
            throw new CodeException(404001, new Lookup(1234567));
        }

        @GetMapping("/plain")
        void plain() {
            throw new CompletionException(new CodeException(400001, new IOException("secret")));
        }

        @RequestMapping("/bound")
        void bound(@Bind Person person) {}

        @GetMapping("/unwritable/{how}")
        Unwritable unwritable(@PathVariable String how, PlusPlus pp) {
            if (how.equals("json")) {
                pp.jsonOk(new Unwritable());
            } else if (how.equals("code")) {
                pp.callbackByCode(400001, new Unwritable());
            }
            return how.equals("returned") ? new Unwritable() : null;
        }
    }
}
