package io.github.mplus.contract.spa;

import static java.net.http.HttpRequest.BodyPublishers.noBody;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** An app under a prefix, in the default location. */
class PrefixedAppTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .properties(
                    "mplus.spa.enabled=true",
                    "mplus.spa.path=/shop",
                    "mplus.spa.exclude=/shop/api/**",
                    "mplus.spa.immutable-paths=/shop/assets/**");

    static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/webp,*/*;q=0.8";

    private static final String TITLE = "<title>商店 shop</title>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/shop",
                "/shop/",
                "/shop/index.html",
                "/shop/orders/7",
                "/shop/orders/7/?tab=a.js",
                "/shop/orders;v=1/7",
                "/shop/%E8%AE%A2%E5%8D%95",
                "/shop/users/john.doe",
                "/shop/users/john@example.com",
                "/shop/releases/1.2"
            })
    void aBrowserGetsThePage(String path) {
        Answer page = browse(path).says(200, TITLE).hasHeader("Cache-Control", "no-cache");
        assertThat(page.header("Content-Type")).startsWith("text/html").doesNotContainIgnoringCase("8859");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aClientThatTakesAnythingGetsThePageUnlessThePathLooksLikeAFile() {
        server.get("/shop/orders/7").says(200, TITLE);
        server.get("/shop/v1.2/orders", "Accept", "*/*").says(200, TITLE);
        server.get("/shop/model.glb", "Accept", "*/*").is(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/json, text/plain, */*",
                "image/webp,image/*,*/*;q=0.8",
                "text/html;q=0, */*",
                "text/html;q=much",
                "html"
            })
    void aClientThatWantsSomethingElseGets404(String accept) {
        assertThat(server.get("/shop/orders/7", "Accept", accept).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/shop/old.js",
                "/shop/orders/LOGO.PNG",
                "/shop/old.css;v=2",
                "/shop/old%2Ejs",
                "/shop/assets/gone",
                "/shop/api",
                "/shop/api/orders",
                "/shop/%61pi/orders",
                "/shopping",
                "/"
            })
    void missingAssetsExcludedPathsAndOtherPathsAre404EvenInABrowser(String path) {
        assertThat(browse(path).is(404).text()).doesNotContain(TITLE);
    }

    @Test
    void onlyGetAndHeadGetThePage() {
        server.send("HEAD", "/shop/orders/7", noBody(), "Accept", BROWSER)
                .isText(200, "")
                .hasHeader("Content-Length", String.valueOf(browse("/shop").bytes().length));
        server.form("/shop/orders/7", "a=1", "Accept", BROWSER).is(404);
        assertThat(server.form("/shop/main.js", "a=1").is(405).header("Allow")).contains("GET");
    }

    @Test
    void controllersWinAlsoWhenTheyRefuseTheMethod() {
        browse("/shop/status").isText(200, "open");
        browse("/shop/checkout").is(405);
    }

    @Test
    void realFilesWinAlsoThoseOfOtherResourceHandlers() {
        browse("/shop/main.js").says(200, "main");
        browse("/shop/TERMS").says(200, "terms");
        browse("/shop/downloads/manual").says(200, "manual");
        browse("/shop/downloads/latest").says(200, TITLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/orders/7", "/shop/index.html", "/shop/main.js", "/shop/assets/help.html"})
    void pagesAndPlainFilesAreRevalidatedByContentAndNeverByDate(String path) {
        Answer first =
                browse(path).is(200).hasHeader("Cache-Control", "no-cache").hasHeader("Last-Modified", null);
        server.get(path, "If-None-Match", first.header("ETag")).is(304).hasHeader("Cache-Control", "no-cache");
        server.get(path, "If-None-Match", "W/\"older\"").is(200);
        server.get(path, "If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT").is(200);
    }

    @Test
    void fingerprintedFilesAreCachedForGoodButTheirAbsenceIsNot() {
        server.get("/shop/assets/chunk-4f9a1c.js")
                .says(200, "chunk")
                .hasHeader("Cache-Control", "max-age=31536000, immutable");
        assertThat(server.get("/shop/assets/chunk-000000.js").is(404).headers().allValues("Cache-Control"))
                .noneMatch(value -> value.contains("immutable"));
    }

    @Test
    void aRangeOfAFileIsServed() {
        server.get("/shop/main.js", "Range", "bytes=0-6").isText(206, "console");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/orders/7", "/shop/main.js"})
    void interceptorsRunOnceAndGlobalCorsApplies(String path) {
        Answer answer = server.get(path, "Origin", "http://localhost:3000")
                .is(200)
                .hasHeader("Access-Control-Allow-Origin", "http://localhost:3000");
        assertThat(answer.headers().allValues("X-Seen")).containsExactly("bean", "registered");
        server.get(path, "Origin", "http://localhost:4000").is(403);
        server.send(
                        "OPTIONS",
                        path,
                        noBody(),
                        "Origin",
                        "http://localhost:3000",
                        "Access-Control-Request-Method",
                        "GET")
                .is(200)
                .hasHeader("Access-Control-Allow-Origin", "http://localhost:3000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/private", "/shop/private/orders/7", "/shop/private/report.js"})
    void aPathGroupCoversDeepLinksAndFiles(String path) {
        browse(path).isText(403, "");
        assertThat(server.get(path, "X-Token", "demo").is(200).headers().allValues("X-Group"))
                .isEqualTo(List.of("ran"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/shop/%70rivate/report.js",
                "/shop/private;v=1/report.js",
                "/shop//private/report.js",
                "/shop/./private/report.js",
                "/shop/%2e/private/report.js",
                "/shop/;v=1/private/report.js",
                "/shop/%20/private/report.js",
                "/shop/assets/../private/report.js",
                "/shop/private%2Freport.js",
                "/shop/private%5Creport.js"
            })
    void noSpellingOfAFilesPathGetsPastItsGroup(String path) throws IOException {
        assertThat(server.raw("GET " + path)).startsWith("HTTP/1.1 4").doesNotContain("console.log");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/shop/main.js.map",
                "/shop/main.js.map/",
                "/shop/main.js.map//",
                "/shop/main.js.map/;v=1",
                "/shop/main.js.map/.",
                "/shop/main.js.map%2F"
            })
    void aGroupForOneKindOfFileHoldsWhateverFollowsTheName(String path) throws IOException {
        assertThat(server.raw("GET " + path)).doesNotContain("\"version\"");
    }

    private static Answer browse(String path) {
        return server.get(path, "Accept", BROWSER);
    }

    @RestController
    static class Api {

        @GetMapping("/shop/status")
        String status() {
            return "open";
        }

        @PostMapping("/shop/checkout")
        void checkout() {}
    }

    static class Setup implements WebMvcConfigurer, MplusConfigurer {

        @Bean
        static MappedInterceptor interceptorBean() {
            return new MappedInterceptor(new String[] {"/shop/**"}, new Mark("bean"));
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new Mark("registered")).addPathPatterns("/shop/**");
            registry.addInterceptor(new Mark("elsewhere")).addPathPatterns("/elsewhere/**");
        }

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/shop/**").allowedOrigins("http://localhost:3000");
        }

        @Override
        public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/shop/downloads/**").addResourceLocations("classpath:/spa/downloads/");
        }

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/shop/*.map", Route.create().before(PlusPlus::forbidden));
            routes.add("/shop/private/**", Route.create().before(pp -> {
                pp.addRespHeader("X-Group", "ran");
                if (pp.header("X-Token") == null) {
                    pp.forbidden();
                }
            }));
        }
    }

    record Mark(String name) implements HandlerInterceptor {

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            response.addHeader("X-Seen", this.name);
            return true;
        }
    }
}
