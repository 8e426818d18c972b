package io.github.mplus.sample.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.sample.Client;
import io.github.mplus.sample.RunningSample;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class CheckoutTests extends RunningSample {

    @Test
    void theNextLinkKeepsTheFilter() throws Exception {
        String next = this.client
                .get("/catalog?name=+tea")
                .has(
                        200,
                        "{'code':0,'total':3,'rows':[{'sku':'A1'},{'sku':'A2'}],'next':'/catalog?name=%20tea&page=2'}")
                .at("$.next");

        this.client.get(next).has(200, "{'rows':[{'sku':'A3'}],'next':null}");
    }

    @Test
    void theRegionComesFromItsHeaderAlone() throws Exception {
        this.client.get("/catalog?region=eu", "X-Region", "cn").has(200, "{'rows':[{'sku':'B1'}]}");
    }

    @Test
    void aCheckoutReservesAtTheStock() throws Exception {
        this.client
                .form("/checkout", "sku=A1&count=2&country=NO")
                .is(200, "{'code':0,'message':'ok','data':{'sku':'A1','count':2}}");
    }

    @ParameterizedTest
    @CsvSource({"en,Only 2 left", "zh-CN,仅剩 2 件"})
    void theStocksCodeIsRelayedInTheCallersLanguage(String language, String text) throws Exception {
        this.client
                .form("/checkout", "sku=A1&count=3&country=NO", "Accept-Language", language)
                .is(409, "{'code':409002,'message':'" + text + "','data':{'left':2}}");
    }

    @Test
    void itsOwnCodeIsAString() throws Exception {
        this.client
                .form("/checkout", "sku=A1&count=1&country=AQ")
                .has(422, "{'code':'NO_DELIVERY','message':'No delivery to AQ'}");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void swaggerUiHasFourGroupsAndLogsNoWarning(CapturedOutput output) throws Exception {
        this.client.get("/swagger-ui/index.html").is(200);
        this.client.get("/v3/api-docs/swagger-config").is(200);
        Client.Reply document = this.client.get("/v3/api-docs").is(200);

        assertThat(document.<List<String>>at("$.tags[*].name")).containsExactly("Tour", "Shop", "Stock", "Checkout");
        assertThat(document.<List<String>>at("$.paths.*.*.tags[*]")).containsOnly("Tour", "Shop", "Stock", "Checkout");
        assertThat(output).doesNotContain("WARN");
    }
}
