package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Applications with formats, a validator or a JSON converter of their own. */
class OwnSetupTests {

    @Test
    void springsFormatsReadText() {
        try (TestServer server = TestServer.of(Api.class).properties("spring.mvc.format.date=dd.MM.yyyy")) {
            server.form("/priced", "day=04.03.2026&count=1,234").is(200, "{'day':'2026-03-04','count':1234}");
            server.json("/priced", "{\"day\":\"2026-03-04\",\"count\":5}").is(200, "{'day':'2026-03-04','count':5}");
            server.form("/priced", "day=30.02.2026&count=1.5").rejects("day", "count");
        }
    }

    @Test
    void aValidatorOfAnyClassIsAsked() {
        try (TestServer server = TestServer.of(Api.class, OwnValidator.class)) {
            server.form("/priced", "count=13").rejects("count").says(400, "is unlucky");
            server.json("/drop-in", "{\"count\":13}").rejects("count");
            server.form("/priced", "count=12").is(200);
        }
    }

    @Test
    void anotherJsonConverterWritesRepliesAndReadsTheDropIn() {
        try (TestServer server = TestServer.of(Api.class, OwnConverter.class, StartupWarnings.class)) {
            server.get("/reply").is(200, "{'own':'Priced'}");
            server.json("/drop-in", "{}").isText(200, "42");
            assertThat(server.bean(StartupWarnings.class).messages())
                    .singleElement()
                    .asString()
                    .contains("Jackson", "priced");
        }
    }

    record Priced(
            LocalDate day, @NumberFormat(pattern = "#,###") Integer count) {}

    @RestController
    static class Api {
        @PostMapping("/priced")
        Priced priced(@Bind Priced priced) {
            return priced;
        }

        @PostMapping(path = "/drop-in", produces = "text/plain")
        String dropIn(@Bind @RequestBody Priced priced) {
            return String.valueOf(priced.count());
        }

        @GetMapping("/reply")
        void reply(PlusPlus pp) {
            pp.jsonOk(new Priced(null, 1));
        }
    }

    static class OwnValidator implements WebMvcConfigurer {
        @Override
        public Validator getValidator() {
            return Validator.forInstanceOf(Priced.class, (priced, errors) -> {
                if (priced.count() == 13) {
                    errors.rejectValue("count", "Lucky", "is unlucky");
                }
            });
        }
    }

    static class OwnConverter implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                List<HttpMessageConverter<?>> converters = new ArrayList<>(adapter.getMessageConverters());
                converters.add(0, new Converter());
                adapter.setMessageConverters(converters);
            }
            return bean;
        }

        static class Converter extends AbstractHttpMessageConverter<Object> {
            Converter() {
                super(MediaType.APPLICATION_JSON);
            }

            @Override
            protected boolean supports(Class<?> type) {
                return true;
            }

            @Override
            protected Object readInternal(Class<?> type, HttpInputMessage message) {
                return new Priced(null, 42);
            }

            @Override
            protected void writeInternal(Object value, HttpOutputMessage message) throws IOException {
                message.getBody()
                        .write(("{\"own\":\"" + value.getClass().getSimpleName() + "\"}")
                                .getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
