package io.github.mplus.internal.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mplus.BindFailure;
import io.github.mplus.Query;
import io.github.mplus.Violation;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.jackson2.Jackson2Engine;
import io.github.mplus.internal.bind.json.jackson3.Jackson3Engine;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.text.FailureFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.mock.web.MockPart;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** A binder without a server, for tests that need many requests or a mapper of their own. */
final class Binding {

    private static final FailureFactory ENGLISH = () -> Locale.ENGLISH;

    private static final LocalValidatorFactoryBean VALIDATOR = new LocalValidatorFactoryBean();

    static {
        VALIDATOR.afterPropertiesSet();
    }

    private final Binder binder;

    private final String name;

    Binding(JsonEngine engine) {
        this.binder = new Binder(JsonConverters.without(engine), VALIDATOR);
        this.name = engine.getClass().getSimpleName();
    }

    static Stream<Binding> onBothJacksons() {
        return Stream.of(Jackson2Engine.withDefaultMapper(), Jackson3Engine.withDefaultMapper())
                .map(Binding::new);
    }

    <T> T json(Class<T> type, String body) {
        return body(type, "application/json", body);
    }

    <T> T json(Class<T> type, String body, String query) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContentType("application/json");
        request.setContent(body.getBytes(UTF_8));
        request.setQueryString(query);
        return bind(type, request);
    }

    <T> T form(Class<T> type, String body) {
        return body(type, "application/x-www-form-urlencoded", body);
    }

    <T> T query(Class<T> type, String query) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        request.setQueryString(query);
        return bind(type, request);
    }

    <T> T multipart(Class<T> type, List<Map.Entry<String, String>> fields) {
        MockHttpServletRequest request = new MockMultipartHttpServletRequest();
        fields.forEach(field ->
                request.addPart(new MockPart(field.getKey(), field.getValue().getBytes(UTF_8))));
        return bind(type, request);
    }

    Query queryOf(Object model) {
        return this.binder.queries().of(model, model.getClass());
    }

    /** Returns the fields for which binding fails. */
    static List<String> refused(Runnable binding) {
        BindFailure failure = catchThrowableOfType(BindFailure.class, binding::run);
        assertThat(failure).as("a failure").isNotNull();
        return failure.errors().stream().map(Violation::field).toList();
    }

    private <T> T body(Class<T> type, String contentType, String body) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContentType(contentType);
        request.setContent(body.getBytes(UTF_8));
        return bind(type, request);
    }

    private <T> T bind(Class<T> type, MockHttpServletRequest request) {
        BindRequest bindRequest = new BindRequest(
                request,
                new ReplayableRequest(request, Limits.DEFAULT, ENGLISH, new RequestMemory(BodyMemory.unlimited())),
                ENGLISH);
        return type.cast(new ModelPlan(this.binder, type, null).bind(bindRequest, null));
    }

    @Override
    public String toString() {
        return this.name;
    }
}
