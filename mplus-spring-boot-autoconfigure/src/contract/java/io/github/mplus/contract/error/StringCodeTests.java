package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Codes;
import io.github.mplus.Data;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.StringCode;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.util.SerializationUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application in the convention of Alibaba's Java manual, by YAML alone, and string codes from Java. */
class StringCodeTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .including("springdoc", "actuate", "micrometer", ".health.")
            .properties(
                    "spring.config.import=classpath:errors/string-codes.yml",
                    "management.endpoints.web.exposure.include=mplus");

    @Test
    void everyAnswerHasAStringForItsCode() {
        server.get("/users/ann").is(200, "{'code':'00000','message':'一切正常','data':'ann'}");
        server.get("/users/bo", "Accept-Language", "zh")
                .is(404, "{'code':'A0201','message':'用户 bo 不存在','data':{'name':'bo'}}");
        server.json("/users", "{\"name\":\"ann\"}").is(400, "{'code':'A0111','message':'name taken'}");
        server.json("/users", "{}").has(400, "{'code':'A0400','errors':[{'field':'name'}]}");
        server.get("/unknown").is(404, "{'code':'A0404','message':'no such path'}");
        server.get("/throw/crash").is(500, "{'code':'B0001','message':'system error'}");
        server.get("/users").has(405, "{'code':'405'}");
        server.get("/users/bo", "Accept", "application/problem+json").has(404, "{'code':'A0201','status':404}");
    }

    @Test
    void aCodeFromJavaNeedsNoRegistration() {
        server.get("/throw/constant").is(404, "{'code':'ORDER_NOT_FOUND','message':'No order 7','data':{'id':7}}");
        server.get("/throw/made").is(409, "{'code':'card_declined','message':'declined'}");
        server.get("/throw/message").is(402, "{'code':'PAY','message':'pay first'}");
        server.get("/throw/number").has(404, "{'code':'404001'}");
        server.get("/throw/own").is(410, "{'code':'GONE','message':'gone'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unknown", "misspelt", "invalid"})
    void anIdThatIsNotRegisteredIsALoggedServerError(String kind) {
        server.get("/throw/" + kind).has(500, "{'code':'B0001'}");
        assertThat(server.log()).singleElement().asString().matches(".*the code \\S+ is (not registered|no id).*");
    }

    @Test
    void aCallbackAndTheRegistryGoByTheId() {
        server.get("/throw/called").isText(418, "called 418");
        Messages messages = server.bean(Messages.class);
        assertThat(messages.findById("A0201").orElseThrow().status()).isEqualTo(404);
        assertThat(messages.find(404)).isEmpty();
        server.get("/throw/replaced").is(400, "{'code':'REPLACED','message':'before'}");
        messages.replace(Message.of("REPLACED", 422, "after"));
        server.get("/throw/replaced").is(422, "{'code':'REPLACED','message':'after'}");
    }

    @Test
    void aCodeOfUnknownStatusNeverReadsAsASuccess() {
        CodeException named = new CodeException(StringCode.of("A0201"));
        assertThat(List.of(named.code(), named.codeId(), named.getMessage()))
                .containsExactly(500, "A0201", "Code A0201");
        assertThat(Stream.of("0", "00000", "-7", "2147483648")
                        .map(id -> StringCode.of(id).code()))
                .containsExactly(0, 500, -7, 500);
        CodeException copy = SerializationUtils.clone(new CodeException(Err.ORDER_NOT_FOUND));
        assertThat(List.of(copy.code(), copy.codeId())).containsExactly(404, "ORDER_NOT_FOUND");
        assertThatIllegalArgumentException().isThrownBy(() -> StringCode.of("a b"));
    }

    @Test
    void openApiMetricsAndActuatorShowWhatClientsGet() {
        server.get("/users/bo").is(404);
        assertThat(server.bean(MeterRegistry.class)
                        .get("mplus.replies")
                        .tags("code", "A0201", "status", "404")
                        .counter()
                        .count())
                .isPositive();
        Answer document = server.get("/v3/api-docs");
        String responses = "$.paths['/users/{name}'].get.responses.%s.content.application/json.schema.properties.code";
        assertThat(document.<Map<String, Object>>at(responses.formatted(200)))
                .containsEntry("enum", List.of("00000"))
                .containsEntry("type", "string");
        assertThat(document.<List<Object>>at(responses.formatted(404) + ".enum"))
                .containsExactly("A0201", "ORDER_NOT_FOUND");
        assertThat(server.get("/actuator/mplus")
                        .<List<Map<String, Object>>>at("$.codes[?(@.code=='A0201')].translations"))
                .containsExactly(Map.of("zh", "用户 {name} 不存在", "pt-BR", "sem {name}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MPLUS_MESSAGES_A0201_TEXT", "MPLUS_MESSAGES_A0201"})
    void anEnvironmentVariableOverridesTheIdThatItMatches(String variable) {
        try (TestServer overridden = TestServer.of(Api.class)
                .properties("spring.config.import=classpath:errors/string-codes.yml")
                .environment(variable, "who?", "MPLUS_MESSAGES_ORDERNOTFOUND_TEXT", "which?")) {
            overridden.get("/users/bo").has(404, "{'code':'A0201','message':'who?'}");
            overridden.get("/throw/constant").has(404, "{'code':'ORDER_NOT_FOUND','message':'which?'}");
        }
    }

    @Test
    void anIdWithUnderscoresIsOverriddenWhereAFileHasItAndElseToldHowToBeWritten(@TempDir Path folder)
            throws IOException {
        String[] variable = {"MPLUS_MESSAGES_ORDER_NOT_FOUND_TEXT", "which?"};
        try (TestServer known = configured(folder, "messages: {ORDER_NOT_FOUND: {text: a, status: 404}}", Thrower.class)
                        .environment(variable);
                TestServer unknown = TestServer.of(Thrower.class).environment(variable)) {
            known.get("/throw/constant").has(404, "{'code':'ORDER_NOT_FOUND','message':'which?'}");
            known.get("/throw/number").has(404, "{'code':404001}");
            assertThatThrownBy(unknown::context).hasStackTraceContaining("MPLUS_MESSAGES_ORDERNOTFOUND_TEXT");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            errors: {default-status: 400}, messages: {A1_11: a, A11_1: b}    | differs from the code
            errors: {default-status: 400}, messages: {a0201: a, A0201: b}    | differs from the code
            messages: {Order-Not-Found: {text: a, status: 404}}              | differ only in case
            messages: {A0201: a}                                             | mplus.errors.default-status
            errors: {default-status: 400}, messages: {NO: a}                 | quote an id
            errors: {code-type: string}, messages: {00000: {text: a, status: 200}} | Put it in quotes
            errors: {code-type: string}, envelope: {code: 00000}             | Put it in quotes
            errors: {codes: {404: A0404}}                                    | mplus.errors.codes.404 names the code A0404
            """)
    void whatYamlOrSpringBootWouldMisreadStopsStartUp(String yaml, String fix, @TempDir Path folder)
            throws IOException {
        try (TestServer wrong = configured(folder, yaml, Thrower.class)) {
            assertThatThrownBy(wrong::context).hasStackTraceContaining(fix);
        }
    }

    private static TestServer configured(Path folder, String yaml, Class<?> bean) throws IOException {
        return TestServer.of(bean)
                .properties("spring.config.import="
                        + Files.writeString(folder.resolve("codes.yml"), "mplus: {" + yaml + "}")
                                .toUri());
    }

    enum Err implements StringCode {
        ORDER_NOT_FOUND(404, "No order {id}");

        private final int status;

        private final String text;

        Err(int status, String text) {
            this.status = status;
            this.text = text;
        }

        @Override
        public String id() {
            return name();
        }

        @Override
        public int status() {
            return this.status;
        }

        @Override
        public String text() {
            return this.text;
        }
    }

    static class Own extends RuntimeException implements StringCode {

        Own(String id) {
            super(id);
        }

        @Override
        public String id() {
            return getMessage();
        }

        @Override
        public int status() {
            return 410;
        }

        @Override
        public String text() {
            return "gone";
        }
    }

    record User(@NotBlank String name) {}

    @RestController
    @Codes(types = Err.class)
    static class Thrower {

        @GetMapping("/throw/{kind}")
        void fail(@PathVariable String kind) {
            throw switch (kind) {
                case "constant" -> new CodeException(Err.ORDER_NOT_FOUND, Data.of("id", 7));
                case "made" -> new CodeException(StringCode.of("card_declined", 409, "declined"));
                case "message" -> new CodeException(Message.of("PAY", 402, "pay first"));
                case "number" -> new CodeException(StringCode.of("404001", 404, "no"));
                case "own" -> new Own("GONE");
                case "invalid" -> new Own("a\nb");
                case "misspelt" -> new CodeException(StringCode.of("a0201"));
                case "crash" -> new IllegalStateException();
                default -> new CodeException(StringCode.of(kind.toUpperCase(Locale.ROOT)));
            };
        }
    }

    @RestController
    static class Api extends Thrower {

        @GetMapping("/users/{name}")
        @Codes(ids = "A0201")
        String user(@PathVariable String name) {
            if (!name.equals("ann")) {
                throw new CodeException(StringCode.of("A0201"), Data.of("name", name));
            }
            return name;
        }

        @PostMapping("/users")
        void add(@Bind User user) {
            throw new ConcurrentModificationException();
        }
    }

    static class Setup implements MplusConfigurer {

        @Bean
        static MessageSource messageSource() {
            StaticMessageSource texts = new StaticMessageSource();
            texts.addMessage("mplus.messages.A0201", Locale.forLanguageTag("pt-BR"), "sem {name}");
            return texts;
        }

        @Override
        public void addMessages(Messages messages) {
            messages.add(Message.of("CALLED", 418, "called"));
            messages.add(Message.of("REPLACED", 400, "before"));
        }

        @Override
        public void addReplyHandlers(ReplyHandlers handlers) {
            handlers.onCodeId("CALLED", (pp, reply) -> pp.plain(reply.message() + " " + reply.code(), reply.status()));
        }
    }
}
