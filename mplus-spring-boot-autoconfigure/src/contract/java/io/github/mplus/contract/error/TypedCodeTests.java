package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.Code;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.PlusPlus;
import io.github.mplus.Violation;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.SerializationUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Codes that are objects, and what an exception can bring with them. */
class TypedCodeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .properties(
                    "mplus.messages.409002.translations.zh=仅剩 {left} 件",
                    "mplus.messages.1001=reworded",
                    "mplus.messages.1002.status=410",
                    "mplus.messages.404009.translations.zh=没有 {}");

    @Test
    void aCodeNeedsNoRegistrationAndTwoMayShareANumber() {
        throwing(new CodeException(new Own(404007, "one", 0))).is(404, "{'code':404007,'message':'one'}");
        throwing(new CodeException(new Own(404007, "two", 422))).is(422, "{'code':404007,'message':'two'}");
        throwing(new CodeException(new Own(409002, "mine", 0))).is(409, "{'code':409002,'message':'mine'}");
        server.get("/reply").is(409, "{'code':409002,'message':'Only 2 left','data':{'left':2}}");
    }

    @Test
    void yamlRewordsAndTranslatesACodeAndItsStatusStaysUnlessStated() {
        server.get("/reply", "Accept-Language", "zh").has(409, "{'message':'仅剩 2 件'}");
        throwing(new CodeException(ShopCode.CLOSED)).is(403, "{'code':1001,'message':'reworded'}");
        throwing(new CodeException(ShopCode.MOVED)).is(410, "{'code':1002,'message':'moved'}");
        throwing(new CodeException(new Own(404009, "no {}", 0)).withArgs("A1"), "Accept-Language", "zh")
                .has(404, "{'message':'没有 A1'}");
    }

    @Test
    void aListedEnumIsKnownByNumber() {
        throwing(new CodeException(1001)).is(403, "{'code':1001,'message':'reworded'}");
        assertThat(server.bean(Messages.class).all()).extracting(Message::code).containsExactly(1001, 1002, 409002);
    }

    @Test
    void anExceptionThatIsACodeIsAnsweredAsOneFromAnyDepth() {
        throwing(new IllegalStateException(new Declined())).is(402, "{'code':402001,'message':'declined'}");
        server.get("/plain").is(402, "{'code':402001,'message':'declined'}");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void argumentsFillInOrderAndByPositionAndAreNeitherExpandedNorSent() {
        Own code = new Own(400009, "{} of {}, {1}, {name}, {}, {7}", 0);
        throwing(new CodeException(code).withArgs("{}", 1e-7))
                .is(400, "{'code':400009,'message':'{} of 0.0000001, 0.0000001, {name}, {}, {7}'}");
        throwing(new CodeException(code, Data.of("name", "n")).withArgs("a", "b"))
                .has(400, "{'message':'a of b, b, n, {}, {7}','data':{'name':'n'}}");
    }

    @Test
    void aTextIsSentAsItIsAndErrorsAreListed() {
        throwing(
                        new CodeException(ShopCode.OUT_OF_STOCK, Data.of("left", 2)).withText("{left}!"),
                        "Accept-Language",
                        "zh")
                .has(409, "{'message':'{left}!'}");
        throwing(new CodeException(422123).withText("free")).is(422, "{'code':422123,'message':'free'}");
        throwing(new CodeException(400).withErrors(new Violation("email", "Unique", "is taken")))
                .is(
                        400,
                        "{'code':400,'message':'Bad Request','errors':[{'field':'email','rule':'Unique','message':'is taken'}]}");
    }

    @Test
    void aCodeWithoutAStatusIsALogged500() {
        throwing(new CodeException(new Own(7, "seven", 0))).has(500, "{'code':500}");
        assertThat(server.log()).singleElement().asString().contains("code 7", "default-status");
    }

    @Test
    void aCodeOutlivesSerialization() {
        throwing(SerializationUtils.clone(new CodeException(new Own(404007, "one", 410))))
                .is(410, "{'code':404007,'message':'one'}");
    }

    @Test
    void mistakesStopStartUp() {
        assertThatThrownBy(() -> TestServer.of(Api.class, Clashing.class)
                        .properties("mplus.errors.default-status=400")
                        .context())
                .hasMessageContaining("ShopCode.CLOSED")
                .hasMessageContaining("Other.SAME");
        assertThatThrownBy(() -> TestServer.of(Clashing.class).context())
                .hasMessageContainingAll("Other.SAME", "default-status");
        assertThatThrownBy(() -> TestServer.of(NoEnum.class).context()).hasMessageContaining("is no enum");
        assertThatThrownBy(() -> TestServer.of()
                        .properties("mplus.errors.default-status=302")
                        .context())
                .hasMessageContaining("default-status");
        assertThatThrownBy(() -> TestServer.of()
                        .properties("mplus.errors.names.data=code")
                        .context())
                .hasMessageContaining("names.data");
    }

    private static Answer throwing(RuntimeException ex, String... headers) {
        server.bean(Api.class).next = ex;
        return server.get("/throw", headers);
    }

    enum ShopCode implements Code {
        OUT_OF_STOCK(409002, "Only {left} left", 0),
        CLOSED(1001, "closed", 403),
        MOVED(1002, "moved", 404);

        private final Own own;

        ShopCode(int code, String text, int status) {
            this.own = new Own(code, text, status);
        }

        @Override
        public int code() {
            return this.own.code();
        }

        @Override
        public String text() {
            return this.own.text();
        }

        @Override
        public int status() {
            return this.own.status();
        }
    }

    enum Other implements Code {
        SAME;

        @Override
        public int code() {
            return 1001;
        }

        @Override
        public String text() {
            return "same";
        }
    }

    record Own(int code, String text, int status) implements Code {}

    static class Declined extends Exception implements Code {
        @Override
        public int code() {
            return 402001;
        }

        @Override
        public String text() {
            return "declined";
        }
    }

    @RestController
    static class Api {
        private volatile RuntimeException next;

        @GetMapping("/throw")
        @Codes(1001)
        void fail() {
            throw this.next;
        }

        @GetMapping("/reply")
        @Codes(types = ShopCode.class)
        void reply(PlusPlus pp) {
            pp.callbackByCode(ShopCode.OUT_OF_STOCK, Data.of("left", 2));
        }

        @GetMapping("/plain")
        void plain() throws Declined {
            throw new Declined();
        }
    }

    @RestController
    static class Clashing {
        @GetMapping("/clash")
        @Codes(types = Other.class)
        void clash() {}
    }

    @RestController
    static class NoEnum {
        @GetMapping("/record")
        @Codes(types = Own.class)
        void listed() {}
    }
}
