package io.github.mplus.contract.test;

import static io.github.mplus.test.MplusMockMvcConfigurers.mplus;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.request;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.DefaultMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

class MockMvcTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .including("security")
            .without("ManagementWebSecurity")
            .properties(
                    "mplus.errors.scope=application",
                    "mplus.request-id.enabled=true",
                    "mplus.messages.404001=no order");

    @ParameterizedTest
    @CsvSource({
        "POST, /person, name=Ann, 200",
        "POST, /person, name=, 400",
        "GET, /code, '', 404",
        "GET, /fails, '', 500",
        "GET, /fails-later, '', 500",
        "GET, /sends-error, '', 409",
        "GET, /guarded, '', 200",
        "GET, /empty, '', 410",
        "GET, /unknown, '', 404",
        "GET, /person, '', 405",
        "GET, /private, '', 401",
        "GET, /code;a=b, '', 400"
    })
    void everySetupAnswersAsTheServerDoes(String method, String path, String form, int status) throws Exception {
        String type = "application/x-www-form-urlencoded";
        Answer real = server.send(method, path, type, form.getBytes(UTF_8), "X-Request-Id", "r1")
                .is(status);
        for (Map.Entry<String, MockMvc> setup : setups(context(server)).entrySet()) {
            MockHttpServletResponse mock = perform(
                    setup.getValue(),
                    request(HttpMethod.valueOf(method), path)
                            .contentType(type)
                            .content(form)
                            .header("X-Request-Id", "r1"));
            assertThat(mock.getStatus() + " " + mock.getContentAsString(UTF_8))
                    .as(setup.getKey())
                    .isEqualTo(real.toString());
            for (String header : List.of("Content-Type", "X-Request-Id", "WWW-Authenticate", "Allow")) {
                assertThat(mock.getHeader(header))
                        .as("%s, %s", setup.getKey(), header)
                        .isEqualTo(real.header(header));
            }
        }
    }

    @Test
    void aCompletionHookRunsOnceInEverySetup() throws Exception {
        List<Integer> completed = server.bean(Api.class).completed;
        for (Map.Entry<String, MockMvc> setup : setups(context(server)).entrySet()) {
            completed.clear();
            perform(setup.getValue(), get("/completes"));
            assertThat(completed).as(setup.getKey()).containsExactly(500);
        }
    }

    @Test
    void anErrorOutsideTheScopeStaysMockMvcs() throws Exception {
        try (TestServer routes = TestServer.of(Api.class)) {
            MockMvc mvc = builder(context(routes)).apply(mplus()).build();
            MockHttpServletResponse response = perform(mvc, get("/sends-error"));
            assertThat(response.getStatus()).isEqualTo(409);
            assertThat(response.getErrorMessage()).isEqualTo("taken");
            assertThat(response.getContentAsString()).isEmpty();
        }
    }

    @Test
    void anApplicationThatHasTurnedMplusOffGetsNoFilters() throws Exception {
        try (TestServer off = TestServer.of(Api.class).properties("mplus.enabled=false")) {
            MockMvc mvc = builder(context(off)).apply(mplus()).build();
            assertThat(perform(mvc, get("/empty")).getStatus()).isEqualTo(410);
        }
    }

    @Test
    void aStandaloneSetupIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> MockMvcBuilders.standaloneSetup(new Api())
                        .apply(mplus())
                        .build())
                .withMessageContaining("webAppContextSetup");
    }

    private static Map<String, MockMvc> setups(WebApplicationContext context) {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(context)
                .apply(mplus())
                .apply(springSecurity())
                .build();
        return Map.of(
                "before security",
                mvc,
                "after security",
                builder(context).apply(springSecurity()).apply(mplus()).build(),
                "twice",
                builder(context)
                        .apply(mplus())
                        .apply(springSecurity())
                        .apply(mplus())
                        .build(),
                "with the filters there",
                withFilters(context).apply(springSecurity()).apply(mplus()).build());
    }

    /** Adds mplus's filters as Spring Boot's {@code @AutoConfigureMockMvc} does. */
    private static DefaultMockMvcBuilder withFilters(WebApplicationContext context) {
        DefaultMockMvcBuilder builder = builder(context);
        for (String name : List.of("mplusExchangeFilter", "mplusErrorFilter")) {
            FilterRegistrationBean<?> registration = context.getBean(name, FilterRegistrationBean.class);
            builder.addFilter(registration.getFilter(), name, Map.of(), registration.determineDispatcherTypes());
        }
        return builder;
    }

    private static DefaultMockMvcBuilder builder(WebApplicationContext context) {
        return MockMvcBuilders.webAppContextSetup(context);
    }

    private static WebApplicationContext context(TestServer application) {
        return (WebApplicationContext) application.context();
    }

    private static MockHttpServletResponse perform(MockMvc mvc, RequestBuilder request) throws Exception {
        MvcResult result = mvc.perform(request).andReturn();
        if (result.getRequest().isAsyncStarted()) {
            result = mvc.perform(asyncDispatch(result)).andReturn();
        }
        return result.getResponse();
    }

    static class Writes implements Hook {

        private final HttpServletResponse response;

        Writes(HttpServletResponse response) {
            this.response = response;
        }

        @Override
        public void handle(PlusPlus pp) throws IOException {
            this.response.getOutputStream().print("closed");
        }
    }

    record Person(@NotBlank String name) {}

    @Configuration(proxyBeanMethods = false)
    static class Setup {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/private")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .csrf(csrf -> csrf.disable())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return name -> User.withUsername(name).password("{noop}pw").build();
        }
    }

    @RestController
    static class Api {

        private final List<Integer> completed = new CopyOnWriteArrayList<>();

        @PostMapping("/person")
        Person person(@Bind Person person) {
            return person;
        }

        @GetMapping("/code")
        void code() {
            throw new CodeException(404001);
        }

        @GetMapping("/fails")
        void fails(PlusPlus pp) {
            throw new IllegalStateException();
        }

        @GetMapping("/fails-later")
        Callable<String> failsLater(PlusPlus pp) {
            return () -> {
                throw new IllegalStateException();
            };
        }

        @GetMapping("/completes")
        Callable<String> completes(PlusPlus pp) {
            pp.onComplete(done -> this.completed.add(done.status()));
            return failsLater(pp);
        }

        @GetMapping("/sends-error")
        void sendsError(HttpServletResponse response) throws IOException {
            response.sendError(409, "taken");
        }

        @GetMapping("/guarded")
        @Before(Writes.class)
        String guarded() {
            return "secret";
        }

        @GetMapping("/empty")
        ResponseEntity<Void> empty() {
            return ResponseEntity.status(410).build();
        }
    }
}
