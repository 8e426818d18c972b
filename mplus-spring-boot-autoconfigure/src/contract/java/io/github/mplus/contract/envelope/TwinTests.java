package io.github.mplus.contract.envelope;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** One application, written with a result class, an error enum and an advice, and again with mplus and YAML. */
class TwinTests {

    @RegisterExtension
    static final TestServer byHand =
            TestServer.of(ByHand.class, ByHand.Errors.class).properties("mplus.enabled=false");

    @RegisterExtension
    static final TestServer withMplus =
            TestServer.of(WithMplus.class).properties("spring.config.import=classpath:convention.yml");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/users/1",
                "/users",
                "/users/1/name",
                "/users/1/touch",
                "/users/7",
                "/users/1/close",
                "/users/1/crash"
            })
    void bothAnswerAlike(String path) {
        Answer expected = byHand.get(path).is(200).says(200, "\"code\"", "\"msg\"");
        withMplus.get(path).is(200, expected.text());
    }

    @Test
    void aFailedValidationHasTheSameCode() {
        byHand.json("/users", "{\"name\":\"\"}").has(200, "{'code':400}");
        withMplus.json("/users", "{\"name\":\"\"}").has(200, "{'code':400,'errors':[{'field':'name'}]}");
        withMplus
                .json("/users", "{\"name\":\"Bo\"}")
                .is(200, byHand.json("/users", "{\"name\":\"Bo\"}").text());
    }

    record User(@NotBlank String name) {}

    @RestController
    @RequestMapping("/users")
    static class ByHand {
        @GetMapping("/{id}")
        Result<User> user(@PathVariable long id) {
            if (id != 1) {
                throw new ServiceException(ErrorCode.NO_USER, id);
            }
            return Result.ok(new User("Ann"));
        }

        @GetMapping
        Result<List<User>> users() {
            return Result.ok(List.of(new User("Ann")));
        }

        @PostMapping
        Result<User> add(@RequestBody @Valid User user) {
            return Result.ok(user);
        }

        @GetMapping("/1/name")
        Result<String> name() {
            return Result.ok("Ann");
        }

        @GetMapping("/1/touch")
        Result<Void> touch() {
            return Result.ok(null);
        }

        @GetMapping("/1/close")
        Result<Void> close() {
            throw new ServiceException(1002, "余额 {} 不为零");
        }

        @GetMapping("/1/crash")
        Result<Void> crash() {
            throw new IllegalStateException("crash");
        }

        @JsonInclude(JsonInclude.Include.NON_NULL)
        record Result<T>(int code, String msg, T data) {
            static <T> Result<T> ok(T data) {
                return new Result<>(0, "", data);
            }
        }

        enum ErrorCode {
            NO_USER(1002003003, "用户 {} 不存在");

            private final int code;

            private final String text;

            ErrorCode(int code, String text) {
                this.code = code;
                this.text = text;
            }
        }

        static class ServiceException extends RuntimeException {
            private final int code;

            ServiceException(ErrorCode error, Object argument) {
                this(error.code, error.text.replace("{}", argument.toString()));
            }

            ServiceException(int code, String text) {
                super(text);
                this.code = code;
            }
        }

        @RestControllerAdvice
        static class Errors {
            @ExceptionHandler
            Result<Void> business(ServiceException ex) {
                return new Result<>(ex.code, ex.getMessage(), null);
            }

            @ExceptionHandler
            Result<Void> invalid(MethodArgumentNotValidException ex) {
                return new Result<>(400, "请求参数不正确", null);
            }

            @ExceptionHandler
            Result<Void> unexpected(Exception ex) {
                return new Result<>(500, "系统异常", null);
            }
        }
    }

    @RestController
    @RequestMapping("/users")
    static class WithMplus {
        @GetMapping("/{id}")
        User user(@PathVariable long id) {
            if (id != 1) {
                throw new CodeException(1002003003).withArgs(id);
            }
            return new User("Ann");
        }

        @GetMapping
        List<User> users() {
            return List.of(new User("Ann"));
        }

        @PostMapping
        User add(@Bind @RequestBody User user) {
            return user;
        }

        @GetMapping("/1/name")
        String name() {
            return "Ann";
        }

        @GetMapping("/1/touch")
        void touch() {}

        @GetMapping("/1/close")
        void close() {
            throw new CodeException(1002).withText("余额 {} 不为零");
        }

        @GetMapping("/1/crash")
        void crash() {
            throw new IllegalStateException("crash");
        }
    }
}
