package io.github.mplus.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the sample on the {@code application.yml} of each release, which must never be edited, in place of its own. */
abstract class ReleasedConfigurationTests extends RunningSample {

    abstract String stockTextInChinese();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "POST | /address/check   | 400 | 400001 | addr not exists       | 地址不存在",
                "GET  | /admin/stats     | 401 | 401001 | token required        | 需要令牌",
                "GET  | /orders/7        | 404 | 404001 | Can't find order 7    | 找不到订单 7",
                "POST | /orders/1/cancel | 409 | 409001 | order already shipped | 订单已发货"
            })
    void eachCodeHasItsStatusAndTexts(String method, String path, int status, int code, String text, String chinese)
            throws Exception {
        String body = method.equals("POST") ? "{\"addr\":\"广东省深圳市福田区中心路\"}" : "";
        for (String language : List.of("en", "zh")) {
            Client.Reply reply = this.client
                    .send(method, path, "application/json", body, "Accept-Language", language)
                    .has(status, "{'code':" + code + "}");
            assertThat(reply.<String>at("$.message")).isEqualTo(language.equals("zh") ? chinese : text);
        }
    }

    @Test
    void onlyItsOwnTranslationsAreLoaded() throws Exception {
        this.client
                .json("/stock/reserve", "{\"sku\":\"A1\",\"count\":3}", "X-Token", "demo", "Accept-Language", "zh")
                .has(409, "{'message':'" + stockTextInChinese() + "'}");
    }

    @Test
    void everyErrorHasTheFormatAndARequestId() throws Exception {
        Client.Reply reply = this.client.get("/unknown", "X-Request-Id", "r1").has(404, "{'code':404}");
        assertThat(reply.header("X-Request-Id")).isEqualTo("r1");
    }

    @Test
    void aDeepLinkGetsThePage() throws Exception {
        assertThat(this.client
                        .get("/app/orders/7", "Accept", "text/html")
                        .is(200)
                        .text())
                .contains("app.js");
    }

    @Test
    void aQueryMayHaveBareBrackets() throws Exception {
        this.client.get("/hello?tags[]=a").is(200);
    }

    @Test
    void theEndpointsAreExposed() throws Exception {
        this.client.get("/actuator/health").has(200, "{'status':'UP'}");
        assertThat(this.client.get("/actuator/mplus").is(200).<List<Integer>>at("$.codes[*].code"))
                .contains(400001, 401001, 404001, 409001);
    }
}
