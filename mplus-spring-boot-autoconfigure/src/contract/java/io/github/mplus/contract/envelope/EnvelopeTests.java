package io.github.mplus.contract.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.github.mplus.After;
import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What the envelope wraps, and what it leaves alone. */
class EnvelopeTests {

    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    @RegisterExtension
    static final TestServer server = TestServer.of(Results.class, Audited.class)
            .properties("mplus.envelope.exclude-types=" + Results.Result.class.getName());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /object            | 200 | {'sku':'A1','cost':'secret'}
            /list              | 200 | [1,2]
            /text              | 200 | '你好 "x"'
            /null              | 200 |
            /null/text         | 200 |
            /void              | 200 |
            /void/created      | 201 |
            /entity            | 201 | {'sku':'A1','cost':'secret'}
            /entity/text       | 202 | 'a'
            /entity/200        | 200 |
            /entity/200?body=a | 200 | 'a'
            /callable          | 200 | 'a'
            /future            | 201 | {'sku':'A1','cost':'secret'}
            /future/void       | 200 |
            /deferred          | 200 | [1,2]
            /pp/201            | 201 | {'sku':'A1','cost':'secret'}
            /view              | 200 | {'sku':'A1'}
            /view/pp           | 200 | {'sku':'A1'}
            /shapes            | 200 | [{'kind':'circle','radius':1}]
            /forward           | 200 | [1,2]
            /text/json         | 200 | '{}'
            """)
    void aSuccessIsWrappedOnceWhateverTheClientPrefers(String path, int status, String data) {
        for (String accept : List.of("*/*", "application/json", BROWSER)) {
            Answer answer = server.get(path, "Accept", accept)
                    .is(status, "{'code':0,'message':'ok'" + (data != null ? ",'data':" + data : "") + "}");
            assertThat(answer.header("Content-Type"))
                    .startsWith("application/json")
                    .doesNotContain("8859");
            answer.hasHeader("Content-Length", String.valueOf(answer.bytes().length));
        }
        assertThat(server.log()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /bytes               | 200 | a
            /resource            | 200 | a
            /stream              | 200 | a
            /written             | 200 | a
            /events              | 200 | data:[1]
            /entity/csv          | 200 | a,b
            /entity/204          | 204 | ''
            /entity/205          | 205 | ''
            /entity/206?body=a   | 206 | a
            /entity/404?body=a   | 404 | a
            /entity/404          | 404 | ''
            /redirect            | 302 | ''
            /produces?body=a     | 200 | a
            /produces            | 200 | ''
            /off                 | 200 | [1,2]
            /result              | 200 | {"errno":7,"text":"own"}
            /pp/result           | 200 | {"errno":7,"text":"own"}
            /pp/409              | 409 | {"sku":"A1","cost":"secret"}
            /pp/plain            | 200 | a
            /pp/shortcut         | 200 | ''
            /pp/code             | 200 | {"code":20001,"message":"queued","data":"A1"}
            /handled?reply=true  | 200 | ["handled"]
            /handled?reply=false | 200 | ["handled"]
            """)
    void anythingElseIsLeftAlone(String path, int status, String body) {
        assertThat(server.get(path).is(status).text().strip().replace("data: ", "data:"))
                .isEqualTo(body);
        assertThat(server.log()).isEmpty();
    }

    @Test
    void headersStay() {
        server.get("/entity").hasHeader("Location", "/items/1");
        server.get("/entity/text").hasHeader("X-Id", "7");
        server.get("/entity/200").hasHeader("X-Id", "7");
        server.get("/void/created").hasHeader("X-Id", "7");
    }

    @Test
    void dataThatCannotBeWrittenIsAnErrorInMplussFormat() {
        server.get("/broken").is(500, "{'code':500,'message':'Internal Server Error'}");
    }

    @Test
    void anAfterHookSeesTheBareResultAndTheDataIsWrittenOnce() {
        server.get("/audited")
                .is(200, "{'code':0,'message':'ok','data':{'reads':1}}")
                .hasHeader("X-Result", "Counted");
    }

    @Test
    void adviceHasTheDataAlone() {
        try (TestServer advised = TestServer.of(Results.class, Sealing.class)) {
            advised.get("/list").is(200, "{'code':0,'message':'ok','data':{'sealed':[1,2]}}");
            advised.get("/callable")
                    .is(200, "{'code':0,'message':'ok','data':{'sealed':'a'}}")
                    .hasHeader("X-Sealed", "yes");
        }
    }

    @Test
    void anotherLibraryWritesDataAndEnvelope() {
        try (TestServer gson = TestServer.of(Results.class, WithGson.class)) {
            gson.get("/object").is(200, "{'code':0,'message':'ok','data':{'SKU':'A1','COST':'secret'}}");
            gson.get("/callable").is(200, "{'code':0,'message':'ok','data':'a'}");
            gson.get("/pp/200").has(200, "{'data':{'SKU':'A1'}}");
            gson.get("/void").is(200, "{'code':0,'message':'ok'}");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {MapFormat.class, RecordFormat.class, BeanFormat.class})
    void aFormatOfTheApplicationsSeesTheDataAndNoViewTouchesItsMembers(Class<?> format) {
        try (TestServer own = TestServer.of(Results.class, format)) {
            own.get("/view").is(200, "{'kind':'Item','body':{'sku':'A1'}}");
            own.get("/view/pp").is(200, "{'kind':'Item','body':{'sku':'A1'}}");
            own.get("/shapes").has(200, "{'body':[{'kind':'circle','radius':1}]}");
            own.get("/callable").is(200, "{'kind':'String','body':'a'}");
        }
    }

    @Test
    void packagesTurnItOnForBodiesButNotForViewsOrLibraries() {
        try (TestServer packaged = TestServer.of(Pages.class)
                .including("actuate", ".health.", "springdoc")
                .properties(
                        "mplus.envelope.packages=org,io.github.**.envelope",
                        "mplus.envelope.code=200",
                        "mplus.messages.200.text=done",
                        "mplus.messages.200.translations.zh=成功")) {
            packaged.get("/data", "Accept-Language", "zh").is(200, "{'code':200,'message':'成功','data':1}");
            packaged.get("/data").is(200, "{'code':200,'message':'done','data':1}");
            packaged.get("/bare").isText(200, "1");
            packaged.get("/page").is(302);
            assertThat(packaged.get("/page/broken").status()).isEqualTo(500);
            assertThat(packaged.get("/page/broken").text()).contains("timestamp");
            packaged.get("/actuator/health").has(200, "{'status':'UP'}");
            packaged.get("/v3/api-docs").has(200, "{'openapi':'3.1.0'}");
        }
    }

    private static String kind(CodeReply reply) {
        return reply.data().getClass().getSimpleName();
    }

    @RestController
    @Envelope
    static class Audited {
        @GetMapping("/audited")
        @After(Audit.class)
        Counted audited() {
            return new Counted();
        }
    }

    static class Counted {
        private int reads;

        public int getReads() {
            return ++this.reads;
        }
    }

    static class Audit implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.respHeader("X-Result", pp.result().getClass().getSimpleName());
        }
    }

    @Controller
    static class Pages {
        @GetMapping("/data")
        @ResponseBody
        int data() {
            return 1;
        }

        @GetMapping("/bare")
        @ResponseBody
        @Envelope(false)
        int bare() {
            return 1;
        }

        @GetMapping("/page")
        String page() {
            return "redirect:/data";
        }

        @GetMapping("/page/broken")
        String broken() {
            throw new IllegalStateException();
        }
    }

    @ControllerAdvice
    static class Sealing implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returned,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            response.getHeaders().set("X-Sealed", "yes");
            return Map.of("sealed", body);
        }
    }

    static class WithGson implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                Gson gson = new GsonBuilder()
                        .setFieldNamingStrategy(field -> field.getName().toUpperCase(Locale.ROOT))
                        .create();
                adapter.setMessageConverters(
                        List.of(new StringHttpMessageConverter(), new GsonHttpMessageConverter(gson)));
            }
            return bean;
        }
    }

    static class MapFormat implements ErrorFormat {
        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            return Data.of("kind", kind(reply), "body", reply.data());
        }
    }

    static class RecordFormat implements ErrorFormat {
        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            return new Body<>(kind(reply), reply.data());
        }

        record Body<T>(String kind, T body) {}
    }

    static class BeanFormat implements ErrorFormat {
        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            return new Body(reply);
        }

        static class Body {
            public final String kind;

            public final Object body;

            Body(CodeReply reply) {
                this.kind = kind(reply);
                this.body = reply.data();
            }
        }
    }
}
