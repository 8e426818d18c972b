package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Use;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

class OrderTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Groups.class, Trace.class);

    private static final String BEFORE = "group-use,Outer,Inner,group-before,First,Second";

    private static final String ALL = BEFORE + ",handler,group-after,Last,/Inner,/Outer";

    @Test
    void stepsRunFromGroupToClassToMethod() {
        server.get("/order/reply")
                .is(200, "{'ok':true}")
                .hasHeader("X-Trace", ALL)
                .hasHeader("Content-Length", "11");
    }

    @Test
    void headersCanFollowAReturnedBodyOfAnySize() {
        Answer answer =
                server.get("/order/large").is(200).hasHeader("X-Trace", ALL).hasHeader("Content-Length", "100000");
        assertThat(answer.bytes()).hasSize(100_000);
    }

    @Test
    void aReplyFromABeforeHookSkipsEverythingInside() {
        server.get("/order/reply?refuse=First")
                .isText(403, "")
                .hasHeader("X-Trace", "group-use,Outer,Inner,group-before,First,/Inner,/Outer");
    }

    @Test
    void middlewareThatRepliesAndStillProceedsRunsNothingInside() {
        server.get("/order/reply?refuse=Outer").isText(403, "").hasHeader("X-Trace", "group-use,Outer,/Outer");
    }

    @Test
    void abortSkipsTheRestWithoutAReply() {
        server.get("/order/reply?abort=Second").isText(200, "").hasHeader("X-Trace", BEFORE + ",/Inner,/Outer");
    }

    @Test
    void abortInTheHandlerKeepsItsReplyAndSkipsAfterHooks() {
        server.get("/order/reply?abort=handler")
                .is(200, "{'ok':true}")
                .hasHeader("X-Trace", BEFORE + ",handler,/Inner,/Outer");
    }

    @Test
    void afterHooksRunWhateverTheHandlerReplied() {
        server.get("/order/silent?refuse=handler").is(403).hasHeader("X-Trace", ALL);
    }

    @Test
    void anAfterHookCanReplyIfTheHandlerDidNot() {
        server.get("/order/silent?refuse=Last").is(403);
        server.get("/order/reply?refuse=Last").is(200, "{'ok':true}");
        server.get("/order/large?refuse=Last").is(200);
    }

    @Test
    void middlewareSeesTheHandlersExceptionAndAfterHooksDoNotRun() {
        server.get("/order/throws").isText(409, "caught boom").hasHeader("X-Trace", BEFORE + ",handler,/Outer");
    }

    @Test
    void bindingComesAfterTheBeforeHooksAndItsFailureSkipsTheRest() {
        server.get("/order/bound").rejects("name").hasHeader("X-Trace", BEFORE + ",/Inner,/Outer");
        server.get("/order/bound?refuse=Second").is(403);
    }

    @Test
    void callingNextTwiceIsAnErrorThatNamesTheMiddleware() {
        server.get("/order/twice").is(500);
        assertThat(server.problems())
                .singleElement()
                .satisfies(event ->
                        assertThat(event.getThrowableProxy().getMessage()).contains(Twice.class.getName(), "twice"));
    }

    @Test
    void aForwardSkipsTheHooksThatHavePassedAndIsWrappedAgain() {
        server.get("/order/forward").isText(200, "target");
        await().untilAsserted(() -> assertThat(server.bean(Trace.class).last)
                .isEqualTo(ALL + ",group-use,Outer,Inner,Extra,target,/Inner,/Outer"));
    }

    @Test
    void completionHooksRunOnceAtTheEndWhateverHappened() {
        server.get("/order/twice").is(500);
        await().untilAsserted(
                        () -> assertThat(server.bean(Trace.class).statuses).containsOnlyOnce("/order/twice 500"));
    }

    @BeforeEach
    void forget() {
        server.bean(Trace.class).statuses.clear();
    }

    static void step(PlusPlus pp, String name) {
        String trace = pp.get("trace") == null ? name : pp.get("trace") + "," + name;
        pp.set("trace", trace).respHeader("X-Trace", trace);
        if (name.equals(pp.query("refuse"))) {
            pp.forbidden();
        }
        if (name.equals(pp.query("abort"))) {
            pp.abort();
        }
    }

    static class Trace implements Hook {

        final List<String> statuses = new CopyOnWriteArrayList<>();

        volatile String last;

        @Override
        public void handle(PlusPlus pp) {
            this.statuses.add(pp.request().getRequestURI() + " " + pp.status());
            if (pp.request().getRequestURI().endsWith("forward")) {
                this.last = pp.get("trace", "");
            }
        }
    }

    record Groups(Trace trace) implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add(
                    "/order",
                    Route.create()
                            .use((pp, next) -> {
                                step(pp.onComplete(this.trace), "group-use");
                                next.proceed();
                            })
                            .before(pp -> step(pp, "group-before"))
                            .after(pp -> step(pp, "group-after")));
        }
    }

    abstract static class Named implements Hook, Middleware {

        @Override
        public void handle(PlusPlus pp) {
            step(pp, getClass().getSimpleName());
        }

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            handle(pp);
            try {
                next.proceed();
            } catch (IOException ex) {
                if (this instanceof Inner) {
                    throw ex;
                }
                pp.plain("caught " + ex.getMessage(), 409);
            }
            step(pp, "/" + getClass().getSimpleName());
        }
    }

    static class Outer extends Named {}

    static class Inner extends Named {}

    static class First extends Named {}

    static class Second extends Named {}

    static class Last extends Named {}

    static class Extra extends Named {}

    static class Twice implements Middleware {

        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            next.proceed();
            next.proceed();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Use(Inner.class)
    @Before({Second.class, First.class})
    @After(Last.class)
    @interface Traced {}

    record Person(@NotBlank String name) {}

    @RestController
    @RequestMapping("/order")
    @Use(Outer.class)
    @Before(First.class)
    static class Api {

        @GetMapping("/reply")
        @Traced
        void reply(PlusPlus pp) {
            step(pp, "handler");
            pp.jsonOk(Data.of("ok", true));
        }

        @GetMapping("/silent")
        @Traced
        void silent(PlusPlus pp) {
            step(pp, "handler");
        }

        @GetMapping("/large")
        @Traced
        String large(PlusPlus pp) {
            step(pp, "handler");
            return "x".repeat(100_000);
        }

        @GetMapping("/throws")
        @Traced
        void fails(PlusPlus pp) throws IOException {
            step(pp, "handler");
            pp.ok();
            throw new IOException("boom");
        }

        @GetMapping("/bound")
        @Traced
        Person bound(@Bind Person person) {
            return person;
        }

        @GetMapping("/twice")
        @Use(Twice.class)
        void twice(PlusPlus pp) {
            pp.ok();
        }

        @GetMapping("/forward")
        @Traced
        ModelAndView forward(PlusPlus pp) {
            step(pp, "handler");
            return new ModelAndView("forward:/order/target");
        }

        @GetMapping("/target")
        @Traced
        @Before(Extra.class)
        String target(PlusPlus pp) {
            step(pp, "target");
            return "target";
        }
    }
}
