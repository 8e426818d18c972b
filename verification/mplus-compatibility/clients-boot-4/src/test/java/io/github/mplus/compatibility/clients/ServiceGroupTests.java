package io.github.mplus.compatibility.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.mplus.client.ServiceClients;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.client.BillingApi;
import io.github.mplus.contract.client.Calls;
import io.github.mplus.contract.client.Shop;
import io.github.mplus.contract.client.StockService.StockApi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.registry.ImportHttpServices;

/** Spring Boot 4's HTTP service groups. */
class ServiceGroupTests extends Calls {

    ServiceGroupTests() {
        super(
                Clients.class,
                "spring.cloud.compatibility-verifier.enabled=false",
                "spring.cloud.circuitbreaker.http-services.enabled=false",
                "spring.http.serviceclient.stock.base-url=${stock.url}",
                "spring.http.serviceclient.billing-api.base-url=${billing.url}",
                "spring.http.serviceclient.other.base-url=${billing.url}");
        this.shop.including(".cloud.");
    }

    @Override
    protected Class<? extends Exception> ownException() {
        return HttpClientErrorException.class;
    }

    @Test
    void springBootsMapperStillReadsTheData() {
        this.billing.answers(200, "{'status':200,'result':{'no':7}}");
        Counted created = this.shop
                .bean(ServiceClients.class)
                .create(
                        "billing-api",
                        this.shop.bean(RestClient.Builder.class).baseUrl(this.billing.url()),
                        Counted.class);

        assertThat(this.shop.bean(Counted.class).get()).isEqualTo(new Count(7));
        assertThat(created.get()).isEqualTo(new Count(7));
    }

    @Test
    void aGroupWithoutAnEntryIsLeftAlone() {
        this.billing.answers(200, "{'status':500}");

        assertThat(this.shop.bean(Other.class).text()).isEqualTo("{\"status\":500}");
    }

    @Test
    void onACircuitBreakersThreadACallStillCarriesTheRequestAndItsCodeIsRelayed() {
        try (TestServer guarded = TestServer.of(Clients.class, Shop.class)
                .including(".cloud.")
                .properties(
                        "spring.cloud.compatibility-verifier.enabled=false",
                        "resilience4j.timelimiter.configs.default.timeout-duration=30s",
                        "spring.http.serviceclient.billing-api.base-url=" + this.billing.url(),
                        "mplus.clients.billing-api.relay=7")) {
            this.billing.answers(409, "{'code':7,'message':'No funds'}");

            guarded.get("/pay", "X-Request-Id", "r1", "Accept-Language", "nb")
                    .is(409, "{'code':7,'message':'No funds'}");
            assertThat(this.billing.requests().get(0).getRequestHeaders())
                    .containsEntry("X-request-id", List.of("r1"))
                    .containsEntry("Accept-language", List.of("nb"));
        }
    }

    @ImportHttpServices(group = "stock", types = StockApi.class)
    @ImportHttpServices(
            group = "billing-api",
            types = {BillingApi.class, Counted.class})
    @ImportHttpServices(group = "other", types = Other.class)
    static class Clients {

        @Bean
        JsonMapperBuilderCustomizer shortNames() {
            return builder -> builder.addMixIn(Count.class, ShortNames.class);
        }
    }

    interface Counted {

        @GetExchange("/")
        Count get();
    }

    interface Other {

        @GetExchange("/")
        String text();
    }

    record Count(Integer number) {}

    interface ShortNames {

        @JsonProperty("no")
        Integer number();
    }
}
