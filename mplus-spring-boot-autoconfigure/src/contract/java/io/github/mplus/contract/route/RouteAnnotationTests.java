package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AliasFor;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class RouteAnnotationTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Bare.class, Setup.class, Journal.class);

    @BeforeEach
    void forget() {
        server.bean(Journal.class).take();
    }

    @Test
    void annotationsComeNearestFirst() {
        server.get("/tagged").hasHeader("X-Tags", "[method, class, base]").hasHeader("X-Tag", "method");
        server.get("/untagged").hasHeader("X-Tags", "[class, base]").hasHeader("X-Tag", "class");
    }

    @Test
    void repeatedComposedAndInheritedAnnotationsCount() {
        server.get("/repeated").hasHeader("X-Tags", "[one, two, class, base]");
        server.get("/composed").hasHeader("X-Tags", "[aliased, class, base]");
        server.get("/inherited").hasHeader("X-Tags", "[override, overridden, class, base]");
    }

    @Test
    void aGroupsHookSeesThemToo() {
        server.get("/group/tagged").isText(200, "bare").hasHeader("X-Tags", "[grouped]");
        server.get("/group/untagged").hasHeader("X-Tags", "[]").hasHeader("X-Tag", "none");
    }

    @Test
    void aFunctionAndAMissingResourceHaveNone() {
        server.get("/group/function").is(204).hasHeader("X-Tags", "[]");
        server.get("/group/missing").is(404).hasHeader("X-Tags", "[]");
    }

    @Test
    void theyAreLookedUpOnceAndCannotBeChanged() {
        server.get("/kept").is(200);
        server.get("/kept").is(200);
        List<List<Tag>> seen = server.bean(Bare.class).seen;
        assertThat(seen.get(1)).hasSize(1).isSameAs(seen.get(0)).isUnmodifiable();
    }

    @Test
    void aHookRunsAgainForAForwardWithOtherAnnotations() {
        server.get("/group/forward?to=/group/tagged").isText(200, "bare");
        assertThat(server.bean(Journal.class).take()).containsExactly("[]", "[grouped]");
    }

    @Test
    void aHookHoldsForAForwardWithTheSameAnnotations() {
        server.get("/group/forward?to=/group/untagged").isText(200, "bare");
        assertThat(server.bean(Journal.class).take()).containsExactly("[]");
    }

    @ParameterizedTest
    @CsvSource({"/completed, 200", "/completed?fail=send, 410", "/completed?fail=throw, 500", "/completed/later, 200"})
    void aCompletionHookSeesThoseOfItsRoute(String path, int status) {
        server.get(path).is(status);
        assertThat(server.bean(Journal.class).take()).containsExactly("[completed]");
    }

    static String tags(PlusPlus pp) {
        return pp.annotations(Tag.class).stream().map(Tag::value).toList().toString();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Tags.class)
    @interface Tag {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Tags {
        Tag[] value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Tag("default")
    @interface Label {
        @AliasFor(annotation = Tag.class, attribute = "value")
        String name();
    }

    record ShowTags(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            Tag nearest = pp.annotation(Tag.class);
            pp.respHeader("X-Tags", this.journal.note(tags(pp)));
            pp.respHeader("X-Tag", nearest != null ? nearest.value() : "none");
        }
    }

    record ShowAtTheEnd(Journal journal) implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.onComplete(done -> this.journal.note(tags(done)));
        }
    }

    @Tag("base")
    interface Base {

        @GetMapping("/inherited")
        @Tag("overridden")
        void inherited();
    }

    @RestController
    @Tag("class")
    @Before(ShowTags.class)
    static class Api implements Base {

        @GetMapping("/tagged")
        @Tag("method")
        void tagged() {}

        @GetMapping("/untagged")
        void untagged() {}

        @GetMapping("/repeated")
        @Tag("one")
        @Tag("two")
        void repeated() {}

        @GetMapping("/composed")
        @Label(name = "aliased")
        void composed() {}

        @Override
        @Tag("override")
        public void inherited() {}
    }

    @RestController
    static class Bare {

        final List<List<Tag>> seen = new CopyOnWriteArrayList<>();

        @GetMapping("/group/tagged")
        @Tag("grouped")
        String tagged() {
            return "bare";
        }

        @GetMapping("/group/untagged")
        String untagged() {
            return "bare";
        }

        @GetMapping("/group/forward")
        ModelAndView forward(@RequestParam String to) {
            return new ModelAndView("forward:" + to);
        }

        @GetMapping("/kept")
        @Tag("kept")
        void kept(PlusPlus pp) {
            this.seen.add(pp.annotations(Tag.class));
        }

        @GetMapping("/completed")
        @Tag("completed")
        @Before(ShowAtTheEnd.class)
        void completed(PlusPlus pp) throws IOException {
            if ("send".equals(pp.query("fail"))) {
                pp.response().sendError(410);
            }
            Assert.state(!"throw".equals(pp.query("fail")), "asked for");
        }

        @GetMapping("/completed/later")
        @Tag("completed")
        @Before(ShowAtTheEnd.class)
        Callable<String> completedLater() {
            return () -> "later";
        }
    }

    static class Setup implements MplusConfigurer {

        private final Journal journal;

        Setup(Journal journal) {
            this.journal = journal;
        }

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/group/**", Route.create().before(new ShowTags(this.journal)));
        }

        @Bean
        RouterFunction<ServerResponse> functions() {
            return RouterFunctions.route()
                    .GET("/group/function", Route.create().handler(PlusPlus::noContent))
                    .build();
        }
    }
}
