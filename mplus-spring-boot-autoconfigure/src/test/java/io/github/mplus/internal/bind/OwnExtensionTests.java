package io.github.mplus.internal.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.validation.Errors;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.InitBinderDataBinderFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** A subclass of one of Spring's classes is asked, or else a warning names the routes on which it is not. */
class OwnExtensionTests {

    @Test
    void springsOwnClassesAndASubclassThatOnlyConfiguresGetNoWarning() {
        assertThat(warnings(Configured.class)).isEmpty();
    }

    @Test
    void aConverterThatReadsAndWritesInItsOwnWay() {
        assertThat(warnings(Cleaning.class))
                .satisfiesExactly(
                        read -> assertThat(read)
                                .contains("Use @Bind @RequestBody", "#alone", "#other")
                                .doesNotContain("#dropIn"),
                        written -> assertThat(written).contains("Return the value", "#alone"));
    }

    @Test
    void aMapperForOneType() {
        assertThat(warnings(PerType.class)).hasSize(2).allMatch(it -> it.endsWith("#alone") && !it.contains("#other"));
    }

    @Test
    void anAdapterWithItsOwnBindersAndResolver() {
        assertThat(warnings(Adapted.class))
                .satisfiesExactly(
                        binders -> assertThat(binders).contains("@InitBinder", "#alone", "#dropIn"),
                        resolver -> assertThat(resolver)
                                .contains("argument resolver", "#dropIn")
                                .doesNotContain("#alone"));
    }

    @Test
    void aValidatorThatDropsViolationsIsAsked() {
        try (TestServer server = TestServer.of(Api.class, Lenient.class)) {
            for (String path : List.of("/alone", "/drop-in")) {
                server.json(path, "{\"text\":\"too long\"}").is(200);
                server.json(path, "{}").rejects("text");
            }
        }
    }

    private static List<String> warnings(Class<?> setup) {
        try (TestServer server = TestServer.of(Api.class, setup, StartupWarnings.class)) {
            server.json("/alone", "{\"text\":\"a\"}").is(200);
            server.json("/alone", "{\"text\":\"b\"}").is(200);
            return server.bean(StartupWarnings.class).messages();
        }
    }

    record Note(@NotNull @Size(max = 3) String text) {}

    record Other(String text) {}

    @RestController
    static class Api {

        @PostMapping("/alone")
        void alone(@Bind Note note, PlusPlus pp) {
            pp.jsonOk(note);
        }

        @PostMapping("/other")
        void other(@Bind Other other) {}

        @PostMapping("/drop-in")
        void dropIn(@Bind @RequestBody Note note) {}
    }

    static class Configured {

        @Bean
        JacksonJsonHttpMessageConverter converter() {
            return new JacksonJsonHttpMessageConverter() {
                @Override
                public boolean canRead(Class<?> type, MediaType mediaType) {
                    return super.canRead(type, mediaType);
                }
            };
        }
    }

    static class Cleaning {

        @Bean
        JacksonJsonHttpMessageConverter converter() {
            return new JacksonJsonHttpMessageConverter() {
                @Override
                public Object read(ResolvableType type, HttpInputMessage input, Map<String, Object> hints) {
                    return new Note("");
                }

                @Override
                protected void writePrefix(JsonGenerator out, Object value) {}
            };
        }
    }

    static class PerType {

        @Bean
        JacksonJsonHttpMessageConverter converter() {
            JacksonJsonHttpMessageConverter converter = new JacksonJsonHttpMessageConverter();
            converter.registerMappersForType(
                    Note.class, mappers -> mappers.put(MediaType.APPLICATION_JSON, new JsonMapper()));
            return converter;
        }
    }

    static class Adapted implements WebMvcRegistrations {

        @Override
        public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
            return new RequestMappingHandlerAdapter() {
                @Override
                protected InitBinderDataBinderFactory createDataBinderFactory(List<InvocableHandlerMethod> methods)
                        throws Exception {
                    return super.createDataBinderFactory(methods);
                }

                @Override
                public void afterPropertiesSet() {
                    super.afterPropertiesSet();
                    List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(getArgumentResolvers());
                    resolvers.add(0, new RequestResponseBodyMethodProcessor(getMessageConverters()) {
                        @Override
                        protected void validateIfApplicable(WebDataBinder binder, MethodParameter parameter) {}
                    });
                    setArgumentResolvers(resolvers);
                }
            };
        }
    }

    static class Lenient {

        @Bean
        static LocalValidatorFactoryBean validator() {
            return new LocalValidatorFactoryBean() {
                @Override
                protected void processConstraintViolations(Set<ConstraintViolation<Object>> found, Errors errors) {
                    super.processConstraintViolations(
                            found.stream()
                                    .filter(it -> it.getInvalidValue() == null)
                                    .collect(Collectors.toSet()),
                            errors);
                }
            };
        }
    }
}
