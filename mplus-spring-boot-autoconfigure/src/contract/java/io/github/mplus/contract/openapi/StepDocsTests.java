package io.github.mplus.contract.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Provided;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.Skip;
import io.github.mplus.ValueHook;
import io.github.mplus.contract.TestServer;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeIn;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

class StepDocsTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Setup.class)
            .including("springdoc")
            .properties("mplus.messages.401001=token required");

    private final Document document = Document.of(server, "/v3/api-docs", "en");

    @Test
    void theDocumentIsValid() {
        this.document.isValid("3.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void aProvidedParameterNeverShows(String flat) {
        try (TestServer other = TestServer.of(Api.class, Setup.class)
                .including("springdoc")
                .properties("mplus.messages.401001=token required", "springdoc.default-flat-param-object=" + flat)) {
            Document whole = Document.of(other, "/v3/api-docs", "en");
            for (String method : List.of("get", "post")) {
                assertThat(whole.operation(method, "/me").keys()).doesNotContain("parameters", "requestBody");
            }
            assertThat(whole.answer().text()).doesNotContain("passwordHash");
        }
    }

    @Test
    void aProvidingHookBringsItsCodesAndItsRequirement() {
        Document operation = this.document.operation("get", "/me");
        operation.at("security").is("[{'token':[]}]");
        assertThat(operation.at("responses").keys()).contains("200", "401");
    }

    @Test
    void aGroupsStepBringsItsParameter() {
        this.document
                .operation("get", "/group/plain")
                .parameter("X-Tenant")
                .has("{'in':'header','required':true,'description':'the tenant','schema':{'type':'string'}}");
    }

    @Test
    void theRoutesOwnParameterStands() {
        assertThat(this.document.operation("get", "/group/own").parameters()).containsExactly("x-tenant");
    }

    @Test
    void aCallerHasToMeetTheRoutesRequirementAndTheSteps() {
        this.document.operation("get", "/both").at("security").is("[{'key':[],'token':[]}]");
    }

    @Test
    void aSkippedStepBringsNothing() {
        Document operation = this.document.operation("get", "/group/skipped");
        assertThat(operation.keys()).doesNotContain("parameters", "security");
        assertThat(operation.at("responses").keys()).containsExactly("200");
    }

    record User(String name, String passwordHash) {}

    record Greeting(String text) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Provided(Caller.class)
    @interface CurrentUser {}

    @Codes(401001)
    @SecurityRequirement(name = "token")
    static class Caller implements ValueHook<User> {

        @Override
        public User value(PlusPlus pp) {
            return new User(pp.header("X-Token"), "");
        }
    }

    static class Tenant implements Hook {

        @Override
        @Parameter(name = "X-Tenant", in = ParameterIn.HEADER, required = true, description = "the tenant")
        public void handle(PlusPlus pp) {
            pp.set("tenant", pp.header("X-Tenant"));
        }
    }

    @RestController
    static class Api {

        @RequestMapping(
                path = "/me",
                method = {RequestMethod.GET, RequestMethod.POST})
        Greeting me(@Provided(Caller.class) User user, @CurrentUser User same) {
            return new Greeting(user.name());
        }

        @GetMapping("/both")
        @SecurityRequirement(name = "key")
        @Before(Caller.class)
        void both() {}

        @GetMapping("/group/plain")
        void plain() {}

        @GetMapping("/group/own")
        void own(@RequestHeader("x-tenant") int tenant) {}

        @GetMapping("/group/skipped")
        @Skip({Caller.class, Tenant.class})
        void skipped() {}
    }

    @SecurityScheme(
            name = "token",
            type = SecuritySchemeType.APIKEY,
            in = SecuritySchemeIn.HEADER,
            paramName = "X-Token")
    @SecurityScheme(name = "key", type = SecuritySchemeType.APIKEY, in = SecuritySchemeIn.HEADER, paramName = "X-Key")
    static class Setup implements MplusConfigurer {

        @Override
        public void addRoutes(Routes routes) {
            routes.add("/group/**", Route.create().before(new Caller(), new Tenant()));
        }
    }
}
