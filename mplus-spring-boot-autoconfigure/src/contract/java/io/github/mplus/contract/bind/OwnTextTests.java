package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** mplus's own texts can be reworded and translated, and name a range only where that helps. */
class OwnTextTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @ParameterizedTest
    @CsvSource({
        "count=abc,must be a whole number",
        "count=1.5,must be a whole number",
        "count=3000000000,must be a whole number from -2147483648 to 2147483647",
        "count=-1e400,must be a whole number from -2147483648 to 2147483647",
        "ratio=abc,must be a number such as 1234.5",
        "ratio=1e400,must be a number within the field's range and precision"
    })
    void aRangeIsNamedOnlyForAValueOutsideIt(String query, String message) {
        assertThat(server.get("/bound?" + query).is(400).<String>at("$.errors[0].message"))
                .isEqualTo(message);
    }

    @Test
    void theSameHoldsForSpringsOwnParameters() {
        server.get("/spring?count=abc").has(400, "{'errors':[{'message':'must be a whole number'}]}");
        server.get("/spring?count=3000000000").says(400, "2147483647");
    }

    @Test
    void theMessageSourceReplacesAndTranslatesThem() {
        for (String path : List.of("/bound", "/spring")) {
            server.get(path + "?count=3000000000", "Accept-Language", "de")
                    .has(400, "{'message':'Ungültige Werte','errors':[{'message':\"höchstens '2147483647' {7}\"}]}");
        }
        server.get("/bound?count=abc", "Accept-Language", "zh").has(400, "{'message':'部分参数无法解析'}");
    }

    record Amounts(Integer count, Double ratio) {}

    @RestController
    static class Api {

        @Bean
        static MessageSource messageSource() {
            StaticMessageSource texts = new StaticMessageSource();
            texts.addMessage("mplus.texts.conversion", Locale.GERMAN, "Ungültige Werte");
            texts.addMessage("mplus.texts.expected-integer-in-range", Locale.GERMAN, "höchstens '{1}' {7}");
            return texts;
        }

        @GetMapping("/bound")
        void bound(@Bind Amounts amounts) {}

        @GetMapping("/spring")
        void spring(@RequestParam int count, PlusPlus pp) {}
    }
}
