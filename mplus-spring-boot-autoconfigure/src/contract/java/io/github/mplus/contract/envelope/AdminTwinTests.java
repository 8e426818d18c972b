package io.github.mplus.contract.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.Code;
import io.github.mplus.Data;
import io.github.mplus.Envelope;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An application in the convention of an admin framework, written with result classes, and again with mplus and YAML. */
class AdminTwinTests {

    @RegisterExtension
    static final TestServer byHand = TestServer.of(ByHand.class).properties("mplus.enabled=false");

    @RegisterExtension
    static final TestServer withMplus = TestServer.of(WithMplus.class)
            .including("springdoc")
            .properties("spring.config.import=classpath:admin-convention.yml");

    @ParameterizedTest
    @ValueSource(
            strings = {"/users", "/login", "/import", "/touch", "/taken", "/refused?why=余额不足", "/refused", "/crash"})
    void bothAnswerAlike(String path) {
        withMplus
                .get(path)
                .is(200, byHand.get(path).says(200, "\"code\"", "\"msg\"").text());
    }

    @Test
    void aFailedValidationHasItsFirstErrorForAMessage() {
        withMplus
                .json("/users", "{}")
                .has(200, byHand.json("/users", "{}").says(200, "用户名不能为空").text());
    }

    @Test
    void aFlatResultMustBeAnObjectWithoutTheEnvelopesMembers() {
        withMplus.get("/flat/list").has(200, "{'code':500}");
        withMplus.get("/flat/code").has(200, "{'code':500}");
        assertThat(withMplus.problems())
                .extracting(it -> it.getThrowableProxy().getMessage())
                .satisfiesExactly(
                        list -> assertThat(list).contains("needs objects"),
                        code -> assertThat(code).contains("'code'"));
        withMplus.get("/flat/none").is(200, "{'code':200,'msg':'操作成功'}");
        withMplus.get("/flat/data").is(200, "{'code':200,'msg':'操作成功','data':1}");
    }

    @Test
    void openApiShowsAFlatResultAsItIsSent() {
        Map<String, Object> members = withMplus
                .get("/v3/api-docs")
                .at("$.paths./users.get.responses.200.content.application/json.schema.anyOf[0].properties");
        assertThat(members)
                .containsOnlyKeys(
                        withMplus.get("/users").<Map<String, Object>>at("$").keySet());
    }

    record User(@NotBlank(message = "用户名不能为空") String name) {}

    static class ServiceException extends RuntimeException implements Code {

        ServiceException(String text) {
            super(text);
        }

        @Override
        public int code() {
            return 500;
        }

        @Override
        public String text() {
            return getMessage();
        }
    }

    abstract static class Failing {

        @GetMapping("/taken")
        void taken() {
            throw new ServiceException("用户名已存在");
        }

        @GetMapping("/refused")
        void refused(@RequestParam(required = false) String why) {
            throw new IllegalArgumentException(why);
        }

        @GetMapping("/crash")
        void crash() {
            throw new IllegalStateException("crash");
        }
    }

    @RestController
    static class ByHand extends Failing {

        @GetMapping("/users")
        TableDataInfo users() {
            return new TableDataInfo(200, "操作成功", 1, List.of(new User("Ann")));
        }

        @PostMapping("/users")
        void add(@RequestBody @Valid User user) {}

        @GetMapping("/login")
        Map<String, Object> login() {
            return Map.of("code", 200, "msg", "操作成功", "token", "t-1");
        }

        @GetMapping("/import")
        Result imported() {
            return new Result(200, "已导入 {2} 条", 2);
        }

        @GetMapping("/touch")
        Result touch() {
            return new Result(200, "操作成功", null);
        }

        @ExceptionHandler
        Result business(ServiceException ex) {
            return new Result(500, ex.getMessage(), null);
        }

        @ExceptionHandler
        Result refusal(IllegalArgumentException ex) {
            return new Result(601, Objects.requireNonNullElse(ex.getMessage(), "操作失败"), null);
        }

        @ExceptionHandler
        Result invalid(MethodArgumentNotValidException ex) {
            return new Result(500, ex.getFieldError().getDefaultMessage(), null);
        }

        @ExceptionHandler
        Result unexpected(Exception ex) {
            return new Result(500, "系统异常", null);
        }

        record Result(int code, String msg, Object data) {}

        record TableDataInfo(int code, String msg, long total, List<User> rows) {}
    }

    @RestController
    @Envelope
    static class WithMplus extends Failing {

        @GetMapping("/users")
        @Envelope(flat = true)
        Page users() {
            return new Page(1, List.of(new User("Ann")));
        }

        @PostMapping("/users")
        void add(@Bind @RequestBody User user) {}

        @GetMapping("/login")
        @Envelope(flat = true)
        void login(PlusPlus pp) {
            pp.jsonOk(Data.of("token", "t-1"));
        }

        @GetMapping("/import")
        int imported(PlusPlus pp) {
            pp.successText("已导入 {2} 条");
            return 2;
        }

        @GetMapping("/touch")
        void touch() {}

        @GetMapping("/flat/{kind}")
        @Envelope(flat = true)
        Object flat(@PathVariable String kind) {
            return kind.equals("none") ? null : (kind.equals("list") ? List.of() : Map.of(kind, 1));
        }

        record Page(long total, List<User> rows) {}
    }
}
