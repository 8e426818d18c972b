package io.github.mplus.compatibility.slice;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(properties = "mplus.messages.401001=token required")
class WebMvcSliceTests {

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
}
