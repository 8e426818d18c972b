package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Skip;
import io.github.mplus.Use;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

class SkipTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(
                    Api.class, Open.class, Setup.class, Journal.class, StartupWarnings.class)
            .including("actuate", "micrometer", ".health.")
            .properties("management.endpoints.web.exposure.include=mplus");

    @BeforeEach
    void forget() {
        server.bean(Journal.class).take();
    }

    @ParameterizedTest
    @CsvSource({
        "/all, Wrap Guard Who Tidy",
        "/no-guard, Wrap Who Tidy",
        "/nothing, ''",
        "/composed, Wrap Who Tidy",
        "/own, Wrap Who Guard Tidy",
        "/wanted, Wrap Guard Who Tidy",
        "/group/all, Fence Wrap Guard Who Tidy",
        "/group/no-fence, Wrap Guard Who Tidy",
        "/group/open, ''",
        "/group/forward, Fence Wrap Guard Who Tidy"
    })
    void onlyTheNamedStepsAreLeftOut(String path, String steps) {
        server.get(path).is(200);
        assertThat(String.join(" ", server.bean(Journal.class).take())).isEqualTo(steps);
    }

    @Test
    void startUpWarnsOfASkipThatLeavesNothingOut() {
        assertThat(server.bean(StartupWarnings.class).messages())
                .singleElement()
                .asString()
                .contains("@Skip names " + Fence.class.getName(), "Api#idle")
                .doesNotContain("noFence", "Open");
    }

    @Test
    void actuatorShowsWhatIsSkipped() {
        Answer report = server.get("/actuator/mplus").is(200);
        assertThat(report.<List<String>>at("$.routes[?(@.pattern == '/group/no-fence')].skipped[*]"))
                .containsExactly(Fence.class.getName());
        assertThat(report.<List<String>>at("$.routes[?(@.pattern == '/no-guard')].before[*]"))
                .containsExactly(Who.class.getName());
        assertThat(report.<List<Object>>at("$.routes[?(@.pattern == '/all')].skipped"))
                .isEmpty();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Skip(Guard.class)
    @interface Public {}

    record Wrap(Journal journal) implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            this.journal.note("Wrap");
            next.proceed();
        }
    }

    record Fence(Journal journal) implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            this.journal.note("Fence");
            next.proceed();
        }
    }

    record Guard(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.note("Guard");
        }
    }

    record Tidy(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            this.journal.note("Tidy");
        }
    }

    record Who(Journal journal) implements ValueHook<String> {

        @Override
        public String value(PlusPlus pp) {
            return this.journal.note("Who");
        }
    }

    @RestController
    @Use(Wrap.class)
    @Before({Guard.class, Who.class})
    @After(Tidy.class)
    static class Api {

        @GetMapping({"/all", "/group/all"})
        void all() {}

        @GetMapping("/no-guard")
        @Skip(Guard.class)
        void noGuard() {}

        @GetMapping("/nothing")
        @Skip({Wrap.class, Guard.class, Who.class, Tidy.class})
        void nothing() {}

        @GetMapping("/composed")
        @Public
        void composed() {}

        @GetMapping("/own")
        @Skip(Guard.class)
        @Before(Guard.class)
        void own() {}

        @GetMapping("/wanted")
        @Skip(Who.class)
        void wanted(@Provided(Who.class) String who) {}

        @GetMapping({"/group/no-fence", "/no-fence"})
        @Skip(Fence.class)
        void noFence() {}

        @GetMapping("/idle")
        @Skip(Fence.class)
        void idle() {}
    }

    @RestController
    @Skip(Fence.class)
    static class Open {

        @GetMapping("/group/open")
        void open() {}

        @GetMapping("/group/forward")
        ModelAndView forward() {
            return new ModelAndView("forward:/group/all");
        }
    }

    record Setup(Journal journal) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/group/**", Route.create().use(new Fence(this.journal)));
        }
    }
}
