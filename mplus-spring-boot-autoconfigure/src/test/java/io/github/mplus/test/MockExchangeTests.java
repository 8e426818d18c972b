package io.github.mplus.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mplus.BindFailure;
import io.github.mplus.Data;
import io.github.mplus.Message;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.multipart.MultipartFile;

class MockExchangeTests {

    @Test
    void aModelTakesItsHeader() {
        record Scope(@RequestHeader("X-Tenant") String tenant) {}
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        request.addHeader("X-Tenant", "acme");
        request.addParameter("tenant", "other");
        PlusPlus pp = MockExchange.of(request).withModelType(Scope.class).plusPlus();
        assertThat(pp.boundModel()).isNull();
        assertThat(pp.model()).isEqualTo(new Scope("acme")).isSameAs(pp.boundModel());
    }

    @Test
    void aReplyIsWrittenWhenTheExchangeCompletes() throws Exception {
        MockExchange exchange = MockExchange.create();
        exchange.plusPlus().json(Data.of("city", "广州"), 201);
        exchange.plusPlus().respHeader("X-Late", "yes");
        assertThat(exchange.hasReplied()).isTrue();
        MockHttpServletResponse response = exchange.complete();
        assertThat(response.getStatus()).isEqualTo(201);
        assertThat(response.getHeader("X-Late")).isEqualTo("yes");
        assertThat(response.getContentAsString()).isEqualTo("{\"city\":\"广州\"}");
    }

    @Test
    void aHookThatLetsARequestPassHasNotReplied() {
        MockExchange exchange = MockExchange.create();
        exchange.plusPlus().set("user", "ann");
        assertThat(exchange.complete().getStatus()).isEqualTo(200);
        assertThat(exchange.hasReplied()).isFalse();
    }

    @Test
    void theFirstReplyStands() {
        MockExchange exchange = MockExchange.create();
        exchange.plusPlus().forbidden();
        exchange.plusPlus().ok();
        assertThat(exchange.complete().getStatus()).isEqualTo(403);
    }

    @Test
    void aCodeIsAnsweredInTheRequestsLanguage() throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/orders/7");
        request.addHeader("Accept-Language", "zh-CN");
        MockExchange exchange = MockExchange.of(request)
                .withMessage(Message.of(404001, "no order {id}").withTranslation(Locale.CHINESE, "找不到订单 {id}"));
        exchange.plusPlus().callbackByCode(404001, Data.of("id", 7));
        assertThat(exchange.complete().getContentAsString())
                .isEqualTo("{\"code\":404001,\"message\":\"找不到订单 7\",\"data\":{\"id\":7}}");
    }

    @Test
    void aCodeThatWasNotGivenIsAServerError() {
        MockExchange.create().withMessage(Message.of(404001, "of another exchange"));
        MockExchange exchange = MockExchange.create();
        exchange.plusPlus().callbackByCode(404001);
        assertThat(exchange.complete().getStatus()).isEqualTo(500);
    }

    @Test
    void theModelIsBoundFromPathBodyAndQuery() {
        MockHttpServletRequest request = json("{\"name\":\"Ann\"}");
        request.setQueryString("due=2026-03-04");
        PlusPlus pp = MockExchange.of(request)
                .withPathVariable("id", "7")
                .withModelType(Order.class)
                .plusPlus();
        assertThat(pp.model(Order.class)).isEqualTo(new Order(7L, "Ann", LocalDate.of(2026, 3, 4)));
        assertThat(pp.body()).isEqualTo("{\"name\":\"Ann\"}");
    }

    @Test
    void parametersOfAMockRequestCountAsItsQuery() {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        request.addParameter("name", "安 & Bo");
        PlusPlus pp = MockExchange.of(request).withModelType(Order.class).plusPlus();
        assertThat(pp.query("name")).isEqualTo("安 & Bo");
        assertThat(pp.model(Order.class).name()).isEqualTo("安 & Bo");
    }

    @Test
    void parametersOfAMockFormCountAsItsBody() {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContentType("application/x-www-form-urlencoded");
        request.addParameter("name", "Ann");
        PlusPlus pp = MockExchange.of(request).withModelType(Order.class).plusPlus();
        assertThat(pp.model(Order.class).name()).isEqualTo("Ann");
        assertThat(pp.query("name")).isNull();
    }

    @Test
    void aMockUploadBinds() {
        MockMultipartHttpServletRequest request = new MockMultipartHttpServletRequest();
        request.addFile(new MockMultipartFile("photo", "a.png", "image/png", new byte[3]));
        request.addParameter("title", "Ann");
        Upload upload =
                MockExchange.of(request).withModelType(Upload.class).plusPlus().model(Upload.class);
        assertThat(upload.photo().getSize()).isEqualTo(3);
        assertThat(upload.title()).isEqualTo("Ann");
    }

    @Test
    void aBindFailureReachesTheTest() {
        PlusPlus pp = MockExchange.of(json("{}")).withModelType(Order.class).plusPlus();
        assertThatExceptionOfType(BindFailure.class)
                .isThrownBy(pp::model)
                .satisfies(failure ->
                        assertThat(failure.errors()).map(it -> it.field()).containsExactly("name"));
    }

    @Test
    void aTypeThatCannotBeAModelIsRefused() {
        assertThatIllegalStateException().isThrownBy(() -> MockExchange.create().withModelType(String.class));
    }

    @Test
    void completionHooksRunOnceAndSeeTheStatus() {
        List<Integer> seen = new ArrayList<>();
        MockExchange exchange = MockExchange.create();
        exchange.plusPlus().onComplete(pp -> seen.add(pp.response().getStatus()));
        exchange.plusPlus().noContent();
        exchange.complete();
        exchange.complete();
        assertThat(seen).containsExactly(204);
    }

    @Test
    void codeThatAsksForPlusPlusGetsTheSameExchange() {
        MockExchange exchange = MockExchange.create();
        PlusPlus.of(exchange.plusPlus().request(), exchange.plusPlus().response())
                .unauthorized();
        assertThat(exchange.complete().getStatus()).isEqualTo(401);
    }

    private static MockHttpServletRequest json(String body) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContentType("application/json");
        request.setContent(body.getBytes(UTF_8));
        return request;
    }

    @Test
    void annotationsAreGivenNearestFirstAndMerged() {
        PlusPlus pp = MockExchange.create()
                .withAnnotation(Role.class, Map.of("value", "owner"))
                .withAnnotation(StaffOnly.class, Map.of())
                .withAnnotation(StaffOnly.class.getAnnotation(Role.class))
                .plusPlus();
        assertThat(pp.annotations(Role.class)).extracting(Role::value).containsExactly("owner", "staff", "staff");
        assertThat(pp.annotation(Role.class).value()).isEqualTo("owner");
        assertThat(pp.annotation(Deprecated.class)).isNull();
    }

    @Test
    void aMisspeltAttributeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MockExchange.create().withAnnotation(Role.class, Map.of("name", "staff")))
                .withMessage("@Role has no attribute name");
    }

    @Test
    void aProvidedValueIsTheOneThatWasGiven() {
        assertThat(MockExchange.create()
                        .withProvided(Caller.class, "ann")
                        .plusPlus()
                        .provided(Caller.class))
                .isEqualTo("ann");
        assertThat(MockExchange.create()
                        .withProvided(Caller.class, null)
                        .plusPlus()
                        .provided(Caller.class))
                .isNull();
        assertThatIllegalStateException()
                .isThrownBy(() -> MockExchange.create().plusPlus().provided(Caller.class))
                .withMessageContaining("withProvided");
    }

    @Test
    void aJsonReplyIsTheResult() {
        PlusPlus pp = MockExchange.create().plusPlus();
        assertThat(pp.result()).isNull();
        pp.jsonOk("done");
        assertThat(pp.result()).isEqualTo("done");
        assertThat(pp.failure()).isNull();
    }

    @Test
    void aSingleValueIsConverted() {
        PlusPlus pp = MockExchange.create().withPathVariable("id", "7").plusPlus();
        assertThat(pp.pathVariableAs("id", long.class)).isEqualTo(7);
        assertThatThrownBy(() -> pp.pathVariableAs("id", LocalDate.class)).isInstanceOf(BindFailure.class);
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Role {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Role("staff")
    @interface StaffOnly {}

    interface Caller extends ValueHook<String> {}

    record Order(Long id, @NotBlank String name, LocalDate due) {}

    record Upload(String title, MultipartFile photo) {}
}
