package io.github.mplus.test.slice;

import static io.github.mplus.test.MplusMockMvcConfigurers.mplus;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.PlusPlus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcBuilderCustomizer;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@WebMvcTest(controllers = CustomizedMockMvcTests.Setup.Api.class)
class CustomizedMockMvcTests {

    @Test
    void springBootsMockMvcGetsTheBodyOfASentError(@Autowired MockMvcTester mvc) {
        assertThat(mvc.get().uri("/taken")).hasStatus(409).bodyJson().isLenientlyEqualTo("{errno: 409}");
    }

    @TestConfiguration(proxyBeanMethods = false)
    static class Setup {

        @Bean
        MockMvcBuilderCustomizer mplusCustomizer() {
            return builder -> builder.apply(mplus());
        }

        @RestController
        static class Api {

            @GetMapping("/taken")
            void taken(HttpServletResponse response, PlusPlus pp) throws IOException {
                response.sendError(409);
            }
        }
    }
}
