package io.github.mplus.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontPageTests extends RunningSample {

    @ParameterizedTest
    @CsvSource({"app/, 200", "swagger-ui.html, 302", "actuator/mplus, 200"})
    void theFrontPageLinksTo(String link, int status) throws Exception {
        assertThat(this.client.get("/", "Accept", "text/html").is(200).text()).contains("href=\"" + link + "\"");
        this.client.get("/" + link, "Accept", "text/html,*/*").is(status);
    }
}
