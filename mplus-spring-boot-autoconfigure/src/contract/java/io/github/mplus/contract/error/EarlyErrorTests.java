package io.github.mplus.contract.error;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.CodeException;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.StartupWarnings;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Errors that arise before mplus has a route, or in Spring's own binding. */
class EarlyErrorTests {

    private static final String ORIGIN = "https://app.example";

    private static final String ALLOWED = "Access-Control-Allow-Origin";

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Checked.class, Setup.class)
            .properties("mplus.errors.scope=application", "mplus.messages.401001=token required");

    @ParameterizedTest
    @CsvSource({
        "/open/a,code,401",
        "/open/a,reply,401",
        "/open/a,error,401",
        "/open/a,crash,500",
        "/open/unknown,none,404",
        "/open/post,none,405",
        "/annotated,code,401"
    })
    void aPageOfAnAllowedOriginCanReadTheError(String path, String fault, int status) {
        server.get(path, "Origin", ORIGIN, "X-Fault", fault).is(status).hasHeader(ALLOWED, ORIGIN);
    }

    @Test
    void anyOtherOriginOrPathGetsTheSameErrorWithoutTheHeader() {
        for (String fault : List.of("code", "error")) {
            server.get("/open/a", "Origin", "https://other.example", "X-Fault", fault)
                    .is(401)
                    .hasHeader(ALLOWED, null);
            server.get("/closed", "Origin", ORIGIN, "X-Fault", fault).is(401).hasHeader(ALLOWED, null);
        }
    }

    @Test
    void aValidatedClassNamesFieldsAsTheyWereSent() {
        server.get("/checked?page_size=0", "X-Shop", "a").rejects("X-Shop", "page_size");
        server.json("/checked", "[{\"pet_name\":\"a\"},{}]").rejects("[1].pet_name");
    }

    @Test
    void aValidatorsCodeHasTheTextOfTheMessageSource() {
        server.json("/tags", "{\"label\":\"a\"}", "Accept-Language", "zh")
                .has(400, "{'errors':[{'field':'label','message':'已占用'}]}");
    }

    @Test
    void aConstraintKeepsTheTextThatItNamesByOneOfItsCodes() {
        server.json("/shops", "{\"name\":\"a\",\"town\":\"b\"}", "Accept-Language", "de")
                .has(400, "{'errors':[{'field':'name','message':'2 bis 9 Zeichen'}]}");
        server.json("/shops", "{\"name\":\"ab\"}", "Accept-Language", "de").says(400, "so geht's nicht");
        server.json("/shops", "{\"town\":\"b\",\"staff\":0}", "Accept-Language", "de")
                .says(400, "ab 1");
    }

    @Test
    void aCodeIsLoggedAtItsLevelAndAnUnexpectedExceptionAlways() {
        try (TestServer logging = TestServer.of(Api.class, Setup.class)
                .properties(
                        "mplus.errors.scope=application",
                        "mplus.messages.401001=no",
                        "mplus.messages.401001.log=warn",
                        "mplus.messages.404.log=error",
                        "mplus.messages.500.log=off")) {
            logging.get("/open/a", "X-Fault", "code").is(401);
            logging.get("/unknown").is(404);
            logging.get("/open/a", "X-Fault", "business").is(500);
            logging.get("/open/a", "X-Fault", "crash").is(500);
            assertThat(logging.problems())
                    .filteredOn(it -> it.getLoggerName().startsWith("io.github.mplus"))
                    .extracting(it -> it.getLevel() + it.getFormattedMessage().replaceFirst(".*:", ""))
                    .containsExactly(
                            "WARN answered with code 401001",
                            "ERROR answered with status 404",
                            "ERROR answered with status 500");
        }
    }

    @Test
    void startUpWarnsWhereSpringBootsProblemDetailsComeFirst() {
        try (TestServer plain = TestServer.of(Api.class, StartupWarnings.class)
                        .properties("spring.mvc.problemdetails.enabled=true");
                TestServer heard = TestServer.of(Api.class, StartupWarnings.class)
                        .properties("mplus.errors.scope=application", "spring.mvc.problemdetails.enabled=true")) {
            assertThat(plain.bean(StartupWarnings.class).messages()).isEmpty();
            assertThat(heard.bean(StartupWarnings.class).messages())
                    .singleElement()
                    .asString()
                    .contains("problemdetails");
        }
    }

    record Pet(@JsonProperty("pet_name") @NotBlank String petName) {}

    record Tag(String label) {}

    record Shop(
            @Size(min = 2, max = 9, message = "{Size.shop.name}")
            String name,

            @NotBlank(message = "{NotBlank.shop.town}") String town,
            @Min(1) Integer staff) {}

    @RestController
    static class Api {

        @GetMapping({"/open/a", "/closed"})
        void any() {}

        @PostMapping("/open/post")
        void post() {}

        @GetMapping("/annotated")
        @CrossOrigin(ORIGIN)
        void annotated() {}

        @InitBinder("tag")
        void rules(WebDataBinder binder) {
            binder.addValidators(
                    Validator.forInstanceOf(Tag.class, (tag, errors) -> errors.rejectValue("label", "tag.taken")));
        }

        @PostMapping("/tags")
        void tag(@Valid @RequestBody Tag tag) {}

        @PostMapping("/shops")
        void shop(@Valid @RequestBody Shop shop) {}
    }

    @RestController
    @Validated
    static class Checked {

        @GetMapping("/checked")
        void page(
                @RequestParam("page_size") @Min(1) int pageSize, @RequestHeader("X-Shop") @Size(min = 3) String shop) {}

        @PostMapping("/checked")
        void pets(@RequestBody List<@Valid Pet> pets) {}
    }

    static class Setup implements WebMvcConfigurer {

        @Override
        public void addCorsMappings(CorsRegistry cors) {
            cors.addMapping("/open/**").allowedOrigins(ORIGIN);
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource texts = new StaticMessageSource();
            texts.addMessage("tag.taken", Locale.CHINESE, "已占用");
            texts.addMessage("Size.shop.name", Locale.GERMAN, "{min} bis {max} Zeichen");
            texts.addMessage("NotBlank.shop.town", Locale.GERMAN, "so geht's nicht");
            texts.addMessage("Min.shop.staff", Locale.GERMAN, "ab {1}");
            return texts;
        }

        @Bean
        Filter faults() {
            return (request, response, chain) -> {
                switch (String.valueOf(((HttpServletRequest) request).getHeader("X-Fault"))) {
                    case "code" -> throw new CodeException(401001);
                    case "business" -> throw new CodeException(500).withText("name taken");
                    case "reply" ->
                        PlusPlus.of((HttpServletRequest) request, (HttpServletResponse) response)
                                .callbackByCode(401001);
                    case "error" -> ((HttpServletResponse) response).sendError(401);
                    case "crash" -> throw new IllegalStateException("no token store");
                    default -> chain.doFilter(request, response);
                }
            };
        }
    }
}
