package io.github.mplus.compatibility.slice;

import static io.github.mplus.test.MplusMockMvcConfigurers.mplus;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** What holds in a {@code @WebMvcTest}. Each project supplies that annotation, which has moved between versions. */
@TestPropertySource(properties = {"mplus.messages.401001=token required", "mplus.request-id.enabled=true"})
abstract class SliceRules {

    @Autowired
    private MockMvc mvc;

    @Test
    void theModelIsBound() throws Exception {
        this.mvc
                .perform(get("/greeting?name=tom").header("X-Token", "demo"))
                .andExpectAll(status().isOk(), jsonPath("$.message").value("hello tom"));
    }

    @Test
    void theModelIsValidated() throws Exception {
        this.mvc
                .perform(get("/greeting").header("X-Token", "demo"))
                .andExpectAll(
                        status().isBadRequest(), jsonPath("$.errors[0].field").value("name"));
    }

    @Test
    void aHookAnswersWithACodeFromTheProperties() throws Exception {
        this.mvc
                .perform(get("/greeting?name=tom"))
                .andExpectAll(status().isUnauthorized(), jsonPath("$.message").value("token required"));
    }

    @Test
    void aParameterIsProvided() throws Exception {
        this.mvc
                .perform(get("/me?name=eve").header("X-Token", "ann"))
                .andExpect(content().string("ann"));
    }

    @Test
    void aConfigurerIsPartOfTheSlice() throws Exception {
        this.mvc.perform(get("/closed/door")).andExpect(status().isForbidden());
    }

    @Test
    void aMockMvcOfTheTestsOwnGetsTheFilters(@Autowired WebApplicationContext context) throws Exception {
        MockMvcBuilders.webAppContextSetup(context)
                .apply(mplus())
                .build()
                .perform(get("/closed/door"))
                .andExpectAll(status().isForbidden(), header().exists("X-Request-Id"));
    }
}
