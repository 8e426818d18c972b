package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ProvidedTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class, Journal.class);

    @BeforeEach
    void forget() {
        server.bean(Journal.class).take();
    }

    @Test
    void theHookRunsAfterTheDeclaredOnesAndBeforeBinding() {
        server.get("/order").rejects("text");
        assertThat(server.bean(Journal.class).take()).containsExactly("declared", "provided");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/direct", "/composed", "/inherited", "/later", "/optional", "/nullable"})
    void theValueNeverComesFromTheRequest(String path) {
        server.get(path + "?name=eve&user=eve&user.name=eve", "X-Name", "ann").is(200, "{'name':'ann'}");
    }

    @Test
    void aTypeThatSpringWouldTakeFromTheRequestIsProvidedToo() {
        server.get("/simple?number=1", "Accept-Language", "de").isText(200, "ko 7");
    }

    @Test
    void nullGoesToAnOptionalOrNullableParameter() {
        server.get("/optional?name=eve").is(200, "{'name':'nobody'}");
        server.get("/nullable?name=eve").is(200, "{'name':'nobody'}");
    }

    @Test
    void nullForAnyOtherParameterIsALoggedFailure() {
        server.get("/direct?name=eve").is(500);
        assertThat(server.problems())
                .singleElement()
                .satisfies(event -> assertThat(event.getThrowableProxy().getMessage())
                        .contains("Caller gave null", "Api.direct", "Optional"));
    }

    @Test
    void aPrototypeHasOneInstanceForEachRequest() {
        server.get("/counted").isText(200, "1 1");
        server.get("/counted").isText(200, "1 1");
    }

    @Test
    void aGroupMayBringAHookThatCouldNotBeCreated() {
        server.get("/tenant").isText(200, "acme");
    }

    @Test
    void anExceptionHandlerGetsTheValue() {
        server.get("/failing?name=eve", "X-Name", "ann").is(200, "{'name':'ann'}");
    }

    record User(String name) {}

    record Note(@NotBlank String text) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Provided(Caller.class)
    @interface CurrentUser {}

    static class Caller implements ValueHook<User> {

        @Override
        public User value(PlusPlus pp) {
            return pp.header("X-Name") != null ? new User(pp.header("X-Name")) : null;
        }
    }

    static class Korean implements ValueHook<Locale> {

        @Override
        public Locale value(PlusPlus pp) {
            return Locale.KOREAN;
        }
    }

    static class Seven implements ValueHook<Integer> {

        @Override
        public Integer value(PlusPlus pp) {
            return 7;
        }
    }

    static class Counter implements ValueHook<Integer> {

        private int calls;

        @Override
        public Integer value(PlusPlus pp) {
            return ++this.calls;
        }
    }

    record Tenant(String name) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return this.name;
        }
    }

    record Declared(ObjectProvider<Journal> journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.getObject().note("declared");
        }
    }

    record Noted(ObjectProvider<Journal> journal) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return this.journal.getObject().note("provided");
        }
    }

    @RestController
    interface Contract {

        @GetMapping("/inherited")
        default User inherited(@Provided(Caller.class) User user) {
            return user;
        }
    }

    @RestController
    static class Api implements Contract {

        @GetMapping("/order")
        @Before(Declared.class)
        void order(@Provided(Noted.class) String noted, @Bind Note note) {}

        @GetMapping("/direct")
        User direct(@Provided(Caller.class) User user) {
            return user;
        }

        @GetMapping("/composed")
        User composed(@CurrentUser User user) {
            return user;
        }

        @Override
        public User inherited(User user) {
            return user;
        }

        @GetMapping("/later")
        Callable<User> later(@CurrentUser User user) {
            return () -> user;
        }

        @GetMapping("/optional")
        User optional(@CurrentUser Optional<User> user) {
            return user.orElse(new User("nobody"));
        }

        @GetMapping("/nullable")
        User nullable(@CurrentUser @Nullable User user) {
            return optional(Optional.ofNullable(user));
        }

        @GetMapping("/simple")
        String simple(@Provided(Korean.class) Locale locale, @Provided(Seven.class) int number) {
            return locale + " " + number;
        }

        @GetMapping("/counted")
        String counted(@Provided(Counter.class) int one, PlusPlus pp) {
            return one + " " + pp.provided(Counter.class);
        }

        @GetMapping("/tenant")
        String tenant(@Provided(Tenant.class) String tenant) {
            return tenant;
        }

        @GetMapping("/failing")
        void failing() {
            throw new ArithmeticException();
        }

        @ExceptionHandler(ArithmeticException.class)
        User recover(@CurrentUser User user) {
            return user;
        }
    }

    static class Setup implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/tenant", Route.create().before(new Tenant("acme")));
        }

        @Bean
        @Scope("prototype")
        Counter counter() {
            return new Counter();
        }
    }
}
