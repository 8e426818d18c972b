package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/** How often a request's locale is found, and when anew. */
class LocaleTests {

    private static final AtomicInteger ASKED = new AtomicInteger();

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class);

    @Test
    void theLocaleIsFoundOnceHoweverManyFieldsAreWrong() {
        ASKED.set(0);
        Answer answer =
                server.json("/numbers", "{\"numbers\":[" + "\"x\",".repeat(49) + "\"x\"]}", "Accept-Language", "zh");

        assertThat(answer.is(400).<List<String>>at("$.errors[*].message"))
                .hasSize(50)
                .allMatch(message -> message.contains("整数"));
        assertThat(ASKED).hasValue(1);
    }

    @Test
    void aLanguageThatIsSetAfterAFailureHolds() {
        server.get("/switched?n=x", "Accept-Language", "en").says(400, "整数");
    }

    record Numbers(List<Integer> numbers) {}

    @RestController
    static class Api {

        @Bean
        static LocaleResolver localeResolver() {
            return new AcceptHeaderLocaleResolver() {
                @Override
                public Locale resolveLocale(HttpServletRequest request) {
                    ASKED.incrementAndGet();
                    return Locale.forLanguageTag(request.getHeader("Accept-Language"));
                }
            };
        }

        @PostMapping("/numbers")
        void numbers(@Bind Numbers numbers) {}

        @GetMapping("/switched")
        Integer switched(PlusPlus pp) {
            try {
                return pp.queryAs("n", Integer.class);
            } catch (BindFailure english) {
                return pp.setRequestHeader("Accept-Language", "zh").queryAs("n", Integer.class);
            }
        }
    }
}
