package io.github.mplus.contract.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeReply;
import io.github.mplus.Data;
import io.github.mplus.ErrorFormat;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.ReplyHandlers;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The same routes with springdoc's other settings, and an error format of the application's. */
class OpenApiSettingsTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Catalog.class, OwnFormat.class, Advice.class, OwnAnswers.class)
            .including("springdoc")
            .properties(
                    "springdoc.api-docs.version=openapi_3_0",
                    "springdoc.default-flat-param-object=true",
                    "springdoc.remove-broken-reference-definitions=false",
                    "springdoc.group-configs[0].group=orders",
                    "springdoc.group-configs[0].paths-to-match=/orders/**",
                    "mplus.messages.400009=check your input",
                    "mplus.messages.422001=breaks a rule",
                    "mplus.bind.codes.conversion=400009",
                    "mplus.bind.codes.constraint=422001",
                    "mplus.bind.codes.self-validation=422001");

    private final Document document = Document.of(server, "/v3/api-docs", "en");

    @Test
    void anOpenApi30DocumentIsValid() {
        this.document.isValid("3.0");
        assertThat(this.document.answer().text()).doesNotContain("PlusPlus", "\"pp\"", "x-mplus");
        this.document
                .schema("OrderInput")
                .at("properties", "price")
                .is("{type:'number',minimum:0,exclusiveMinimum:true}");
        assertThat(this.document.operation("delete", "/orders").keys()).doesNotContain("requestBody");
    }

    @Test
    void springdocDoesNotFlattenTheModelByItsOwnRules() {
        assertThat(this.document.operation("post", "/orders").parameters()).isEmpty();
        assertThat(this.document.operation("get", "/orders").parameters())
                .contains("shipTo.city")
                .doesNotContain("approved", "aborted")
                .doesNotHaveDuplicates();
    }

    @Test
    void aGroupGetsItsOwnRoutesDescribed() {
        Document group = Document.of(server, "/v3/api-docs/orders", "en");
        group.isValid("3.0");
        assertThat(group.at("paths").keys()).containsExactlyInAnyOrder("/orders", "/orders/{id}");
        assertThat(group.operation("get", "/orders").parameters())
                .contains("customerName")
                .doesNotContain("pp");
    }

    @Test
    void examplesHaveTheApplicationsFormatAndCodes() {
        this.document
                .operation("post", "/orders")
                .at("responses", "400", "content", "application/json", "examples", "conversion", "value")
                .is("{errno:400009,path:'/orders',agent:'none'}");
        assertThat(this.document.schema("CodeReply").at("properties").keys()).containsExactly("errno", "path", "agent");
    }

    @Test
    void aBindFailureShowsUnderTheStatusOfItsCode() {
        assertThat(this.document
                        .operation("post", "/orders")
                        .at("responses", "422", "content", "application/json", "examples")
                        .keys())
                .containsExactly("constraint");
        assertThat(this.document
                        .operation("post", "/tree")
                        .at("responses", "422", "content", "application/json", "examples")
                        .keys())
                .containsExactly("self-validation");
    }

    @Test
    void aFormatThatFailsOnAnExampleLeavesOnlyTheStatus() {
        this.document.operation("get", "/orders/{id}").at("responses", "429").is("{description:'Too Many Requests'}");
    }

    @Test
    void aResponseFromAdviceGetsCodesOnlyWhereTheyApply() {
        assertThat(this.document
                        .operation("post", "/admin/plain")
                        .at("responses", "401")
                        .answer()
                        .text())
                .contains("401001");
        assertThat(this.document
                        .operation("get", "/plain")
                        .at("responses", "401")
                        .answer()
                        .text())
                .doesNotContain("401001");
    }

    @Test
    void aFailureThatTheApplicationAnswersShowsWithoutABody() {
        assertThat(this.document
                        .operation("post", "/orders")
                        .at("responses", "415")
                        .keys())
                .containsExactly("description");
    }

    static class OwnAnswers implements MplusConfigurer {
        @Override
        public void addReplyHandlers(ReplyHandlers handlers) {
            handlers.onBindFailure(BindFailure.Kind.MEDIA_TYPE, (pp, failure) -> pp.plain("send JSON", 415));
        }
    }

    static class OwnFormat implements ErrorFormat {
        @Override
        public Object body(CodeReply reply, HttpServletRequest request) {
            if (reply.status() == 429) {
                return Data.of("session", request.getSession().getId());
            }
            String agent = Optional.ofNullable(request.getHeader("User-Agent")).orElse("none");
            return Data.of("errno", reply.code(), "path", request.getRequestURI(), "agent", agent);
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler(SecurityException.class)
        @ResponseStatus(HttpStatus.UNAUTHORIZED)
        String refuse() {
            return "no";
        }
    }
}
