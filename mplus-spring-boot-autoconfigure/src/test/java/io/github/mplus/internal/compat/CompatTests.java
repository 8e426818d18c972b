package io.github.mplus.internal.compat;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import io.github.mplus.internal.reply.Responses;
import io.github.mplus.internal.run.BodyLimitAdvice;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.JsonViewRequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Each of these fails when a new version of a library has moved what mplus reads of it. */
@ExtendWith(OutputCaptureExtension.class)
class CompatTests {

    @Test
    void anAdapterTellsItsBodyAdvice() {
        RequestBodyAdvice advice = new BodyLimitAdvice();
        RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
        adapter.setRequestBodyAdvice(List.of(advice));
        assertThat(MvcInternals.bodyAdvice(adapter)).isEqualTo(List.of(advice));
    }

    @Test
    void attributesCanBeLaidOverThoseThatThreadsInherit() {
        RequestAttributes inherited = new ServletRequestAttributes(new MockHttpServletRequest());
        RequestAttributes own = new ServletRequestAttributes(new MockHttpServletRequest());
        RequestContextHolder.setRequestAttributes(inherited, true);
        try {
            MvcInternals.requestAttributes().set(own);
            assertThat(RequestContextHolder.getRequestAttributes()).isSameAs(own);
            MvcInternals.requestAttributes().remove();
            assertThat(RequestContextHolder.getRequestAttributes()).isSameAs(inherited);
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    @Test
    void aRequestTellsThatAStreamStarts() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        assertThat(MvcInternals.startsStream(request)).isFalse();
        ShallowEtagHeaderFilter.disableContentCaching(request);
        assertThat(MvcInternals.startsStream(request)).isTrue();
    }

    @Test
    void theMessageThatSpringGivesToAdviceIsKnown() throws Exception {
        List<Boolean> untouched = new ArrayList<>();
        RequestBodyAdvice advice = new RequestBodyAdviceAdapter() {
            @Override
            public boolean supports(
                    MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
                return true;
            }

            @Override
            public HttpInputMessage beforeBodyRead(
                    HttpInputMessage message,
                    MethodParameter parameter,
                    Type type,
                    Class<? extends HttpMessageConverter<?>> converter) {
                untouched.add(MvcInternals.isUntouched(message));
                return new MockHttpInputMessage(new byte[] {'b'});
            }
        };
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContent(new byte[] {'a'});
        new RequestResponseBodyMethodProcessor(List.of(new StringHttpMessageConverter()), List.of(advice, advice))
                .resolveArgument(viewed(), null, new ServletWebRequest(request), null);
        assertThat(untouched).containsExactly(true, false);
    }

    @Test
    @SuppressWarnings("removal")
    void adviceTellsItsViewForBothJacksons() throws Exception {
        RequestBodyAdvice advice = new JsonViewRequestBodyAdvice();
        HttpInputMessage message = new MockHttpInputMessage(new byte[0]);
        assertThat(AdviceViews.forReading(
                        advice, message, viewed(), String.class, JacksonJsonHttpMessageConverter.class))
                .isEqualTo(Api.class);
        HttpInputMessage advised =
                advice.beforeBodyRead(message, viewed(), String.class, MappingJackson2HttpMessageConverter.class);
        assertThat(AdviceViews.forReading(
                        advice, advised, viewed(), String.class, MappingJackson2HttpMessageConverter.class))
                .isEqualTo(Api.class);
    }

    @Test
    void bothJacksonsTellOfAnEnumsCreator() {
        for (JsonEngine engine : List.of(Jackson2Engine.withDefaultMapper(), Jackson3Engine.withDefaultMapper())) {
            assertThat(engine.type(Created.class).hasCreatorFor("")).isTrue();
            assertThat(engine.type(Thread.State.class).hasCreatorFor("")).isFalse();
        }
    }

    @Test
    void aBuilderOfMockMvcTellsItsFilters() {
        Filter filter = (request, response, chain) -> {};
        Object builder = MockMvcBuilders.standaloneSetup().addFilter(filter, "/some");
        assertThat(MockMvcFilters.of(builder))
                .doesNotContain(filter)
                .map(MockMvcFilters::unwrap)
                .containsExactly(filter);
    }

    @Test
    void theServletTellsItsAdapterAndTomcatCountsItsOutput(CapturedOutput log) {
        try (TestServer server = TestServer.of(Api.class)) {
            server.get("/adapter").isText(200, "RouteAdapter");
            server.get("/count").isText(200, "abc3");
        }
        assertThat(log).doesNotContain("mplus is made for");
    }

    @Test
    void whatIsMissingOrClosedGetsAWarning(CapturedOutput log) throws Exception {
        assertThat(PrivateMembers.<Field>open(null, "Gone.field", "nothing holds"))
                .isNull();
        assertThat(PrivateMembers.open(String.class.getDeclaredField("value"), "String.value", "nor this"))
                .isNull();
        ServletContainers.check("Undertow - 2.3");
        assertThat(log)
                .contains(
                        "Gone.field, so nothing holds",
                        "String.value, so nor this. Open",
                        "this container is Undertow");
    }

    private static MethodParameter viewed() throws NoSuchMethodException {
        return new MethodParameter(Api.class.getDeclaredMethod("viewed", String.class), 0);
    }

    enum Created {
        ONLY;

        @JsonCreator
        static Created of(String any) {
            return ONLY;
        }
    }

    @RestController
    static class Api {

        void viewed(@RequestBody @JsonView(Api.class) String body) {}

        @GetMapping("/adapter")
        String adapter(PlusPlus pp) {
            return new ServletAdapters(RequestContextUtils.findWebApplicationContext(pp.request()))
                    .chosenFor(pp.get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE), pp.request())
                    .getClass()
                    .getSimpleName();
        }

        @GetMapping("/count")
        void count(HttpServletResponse response) throws IOException {
            response.getOutputStream().print("abc");
            response.getOutputStream().print(ServletContainers.countOutput(Responses.unwrap(response)));
        }
    }
}
