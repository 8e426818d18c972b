package io.github.mplus.contract.readme;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Query;
import io.github.mplus.contract.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of the README. */
class ReadmeTests {

    @RegisterExtension
    static final TestServer before = TestServer.of(PlainOrderController.class).without("mplus");

    @RegisterExtension
    static final TestServer after =
            TestServer.of(OrderController.class).properties("spring.config.import=classpath:readme.yml");

    private static final String[] TOKEN = {"X-Token", "demo"};

    @ParameterizedTest
    @CsvSource({"demo, 1, 200", "wrong, 1, 401", "demo, 0, 400", "demo, 3, 409"})
    void bothControllersGiveTheSameStatusCodeAndMessage(String token, int count, int status) {
        String order = "{\"sku\":\"A1\",\"count\":" + count + "}";
        after.json("/orders", order, "X-Token", token)
                .has(
                        status,
                        before.json("/orders", order, "X-Token", token)
                                .is(status)
                                .text());
    }

    @Test
    void theModelBindsFromAForm() {
        after.form("/orders", "sku=A1&count=2", TOKEN)
                .isText(200, "{\"code\":0,\"message\":\"ok\",\"data\":{\"sku\":\"A1\",\"count\":2}}");
    }

    @Test
    void aBadFieldIsNamed() {
        after.json("/orders", "{\"count\":1}", TOKEN).is(400, """
                {'code':400,'message':'Some values are not valid',
                 'errors':[{'field':'sku','rule':'NotBlank','message':'must not be blank'}]}""");
    }

    @Test
    void theCodeIsTranslated() {
        after.form("/orders", "sku=A1&count=3", "X-Token", "demo", "Accept-Language", "zh")
                .is(409, "{'code':409001,'message':'仅剩 2 件','data':{'left':2}}");
    }

    @Test
    void theQueryIsEscaped() {
        String uri = Query.create()
                .set("q", "tea & cake")
                .set("tag", List.of("new", "sale"))
                .appendToUri("/search");
        assertThat(uri).isEqualTo("/search?q=tea%20%26%20cake&tag=new&tag=sale");
    }
}
