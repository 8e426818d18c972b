package io.github.mplus.contract.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.mplus.After;
import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Data;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Base64;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.ui.Model;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.ContentCachingRequestWrapper;

/** An application that has put parts of its own into Spring MVC. */
class CustomizedMvcTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class, Envelopes.class, OwnAdapter.class)
            .properties(
                    "spring.main.lazy-initialization=true",
                    "server.compression.enabled=true",
                    "server.compression.min-response-size=1",
                    "mplus.body.max-size=1KB",
                    "mplus.messages.404001.text=gone",
                    "mplus.messages.404001.translations.zh=没了");

    @Test
    void anAdapterOfTheHighestPrecedenceRunsInsideTheHooks() {
        server.get("/adapted").isText(403, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin/stats", "/ADMIN/stats"})
    void aGroupCoversWhateverTheApplicationsMatcherSendsToItsHandlers(String path) {
        server.get(path).isText(401, "");
    }

    @Test
    void anExclusionHoldsUnderTheApplicationsMatcher() {
        server.get("/admin/login").isText(200, "open");
    }

    @Test
    void aBodyThatAnAdviceHasDecodedStaysDecoded() {
        String encoded = Base64.getEncoder().encodeToString("{\"name\":\"Ann\"}".getBytes(UTF_8));
        server.json("/decoded", encoded).isText(200, "Ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"form-data", "mixed"})
    void aPartIsNotTakenForTheWholeBody(String subtype) {
        // Jetty parses no other kind of multipart.
        assumeTrue(subtype.equals("form-data") || server.context().containsBean("tomcatServletWebServerFactory"));
        String body = "--b\r\nContent-Disposition: form-data; name=\"person\"\r\nContent-Type: application/json\r\n\r\n"
                + "{\"name\":\"Ann\"}\r\n--b--\r\n";
        server.send("POST", "/part", "multipart/" + subtype + "; boundary=b", body.getBytes(UTF_8))
                .isText(200, "Ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/wrapped/value", "/wrapped/void"})
    void afterHooksSetHeadersOnABodyThatAnAdviceHasMade(String path) {
        server.get(path).has(200, "{'ok':true}").hasHeader("X-After", "1");
        assertThat(server.log()).isEmpty();
    }

    @Test
    void aLocaleResolverThatReadsParametersLeavesABadFormA4xx() {
        server.form("/model", "name=%ff").says(400, "UTF-8");
        server.form("/model", "name=" + "a".repeat(2000)).says(413, "mplus.body.max-size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/replied", "/thrown", "/replied?lang=zh"})
    void aLocaleResolverSeesWhatFiltersAddToTheRequest(String path) {
        server.get(path, "X-User", path.contains("lang") ? "ann" : "li").is(404, "{'code':404001,'message':'没了'}");
    }

    @Test
    void aBodySurvivesAForwardBehindACachingWrapper() {
        server.json("/forward", "{\"name\":\"Ann\"}", "X-Cache", "1").isText(200, "Ann");
    }

    @Test
    void aReplyIsTaggedAndCompressedLikeAnyOther() {
        String tag = server.get("/tagged").is(200, "{'a':1}").header("ETag");
        server.get("/tagged", "If-None-Match", tag).isText(304, "").hasHeader("X-After", "1");
        server.get("/wrapped/value", "Accept-Encoding", "gzip").is(200).hasHeader("X-After", "1");
    }

    @Test
    void aReturnedRedirectKeepsItsFlashAttributes() {
        Answer redirect = server.get("/flash").is(302).hasHeader("X-After", "1");
        server.get("/flashed", "Cookie", redirect.header("Set-Cookie").split(";", 2)[0])
                .isText(200, "saved");
    }

    record Person(String name) {}

    record Secret(String name) {}

    static class Stamp implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.respHeader("X-After", "1");
        }
    }

    static class Refuse implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.forbidden();
        }
    }

    record OwnAdapter(RequestMappingHandlerAdapter spring) implements HandlerAdapter, Ordered {

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public boolean supports(Object handler) {
            return handler.toString().contains("#adapted");
        }

        @Override
        public ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
                throws Exception {
            return this.spring.handle(request, response, handler);
        }

        public long getLastModified(HttpServletRequest request, Object handler) {
            return -1;
        }
    }

    @ControllerAdvice
    static class Envelopes extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> by) {
            return type == Secret.class;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> by)
                throws IOException {
            return new MockHttpInputMessage(
                    Base64.getDecoder().decode(message.getBody().readAllBytes()));
        }

        @Override
        public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> by) {
            return returnType.getExecutable().getName().startsWith("wrapped");
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returnType,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> by,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return Data.of("ok", true, "data", body, "padding", "a".repeat(50_000));
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Setup implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/admin", Route.create().before(PlusPlus::unauthorized)).exclude("/admin/login");
        }

        @Override
        @SuppressWarnings({"deprecation", "removal"})
        public void configurePathMatch(PathMatchConfigurer configurer) {
            AntPathMatcher matcher = new AntPathMatcher();
            matcher.setCaseSensitive(false);
            configurer.setPathMatcher(matcher);
        }

        @Bean
        LocaleResolver localeResolver() {
            return new AcceptHeaderLocaleResolver() {
                @Override
                public Locale resolveLocale(HttpServletRequest request) {
                    boolean chinese = "zh".equals(request.getParameter("lang")) || "li".equals(request.getRemoteUser());
                    return chinese ? Locale.CHINESE : Locale.ENGLISH;
                }
            };
        }

        @Bean
        Filter wrapping() {
            Filter tagging = new ShallowEtagHeaderFilter();
            return (servletRequest, response, chain) -> {
                HttpServletRequest request = new HttpServletRequestWrapper((HttpServletRequest) servletRequest) {
                    @Override
                    public String getRemoteUser() {
                        return getHeader("X-User");
                    }
                };
                if (request.getRequestURI().equals("/tagged")) {
                    tagging.doFilter(request, response, chain);
                } else if (request.getHeader("X-Cache") != null) {
                    chain.doFilter(new ContentCachingRequestWrapper(request, 100), response);
                } else {
                    chain.doFilter(request, response);
                }
            };
        }
    }

    @RestController
    @After(Stamp.class)
    static class Api {

        @RequestMapping("/adapted")
        @Before(Refuse.class)
        String adapted() {
            return "secret";
        }

        @RequestMapping("/admin/{page}")
        String admin() {
            return "open";
        }

        @RequestMapping("/decoded")
        String decoded(@RequestBody Secret secret) {
            return secret.name();
        }

        @RequestMapping("/part")
        String part(@RequestPart Person person) {
            return person.name();
        }

        @RequestMapping("/wrapped/value")
        Person wrappedValue() {
            return new Person("Ann");
        }

        @RequestMapping("/wrapped/void")
        void wrappedVoid() {}

        @RequestMapping("/model")
        String model(@Bind Person person) {
            return person.name();
        }

        @RequestMapping("/forward")
        ModelAndView forward(@Bind Person person) {
            return new ModelAndView("forward:/model");
        }

        @RequestMapping("/replied")
        void replied(PlusPlus pp) {
            pp.callbackByCode(404001);
        }

        @RequestMapping("/thrown")
        void thrown() {
            throw new CodeException(404001);
        }

        @RequestMapping("/tagged")
        void tagged(PlusPlus pp) {
            pp.jsonOk(Data.of("a", 1));
        }

        @RequestMapping("/flash")
        ModelAndView flash(RedirectAttributes attributes) {
            attributes.addFlashAttribute("note", "saved");
            return new ModelAndView("redirect:/flashed");
        }

        @RequestMapping("/flashed")
        String flashed(Model model) {
            return (String) model.getAttribute("note");
        }
    }
}
