package io.github.mplus.contract.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.client.ServiceClients;
import io.github.mplus.contract.client.StockService.StockApi;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** {@code @HttpExchange} interfaces, and {@code RestClient} itself. */
class RestClientTests extends Calls {

    RestClientTests() {
        super(Clients.class, "mplus.clients.bare.relay=1");
    }

    @Override
    protected Class<? extends Exception> ownException() {
        return HttpClientErrorException.class;
    }

    @Test
    void theCallersOwnStatusHandlerComesFirstAndSeesTheWholeBody() {
        this.billing.answers(404, "{'status':404001}");

        assertThatIllegalStateException()
                .isThrownBy(() -> client("billingapi")
                        .get()
                        .retrieve()
                        .onStatus(HttpStatusCode::is4xxClientError, (request, response) -> {
                            throw new IllegalStateException(
                                    new String(response.getBody().readAllBytes()));
                        })
                        .toBodilessEntity())
                .withMessage("{\"status\":404001}");
    }

    @Test
    void withoutAnEnvelopeOnlyErrorsAreRead() {
        this.billing.answers(200, "{'code':7}");
        assertThat(client("bare").get().retrieve().body(String.class)).isEqualTo("{\"code\":7}");

        this.billing.answers(409, "{'code':7}");
        assertThatExceptionOfType(RemoteCodeException.class)
                .isThrownBy(() -> client("bare").get().retrieve().toBodilessEntity());
    }

    @Test
    void aClientThatIsConfiguredTwiceTakesOffOneEnvelope() {
        this.billing.answers(200, "{'status':200,'result':'a'}");
        RestClient twice = this.shop
                .bean(ServiceClients.class)
                .configure("billingapi", client("billingapi").mutate())
                .build();

        assertThat(twice.get().retrieve().body(String.class)).isEqualTo("a");
    }

    @Test
    void createLeavesTheBuilderAsItIs() {
        this.billing.answers(200, "{'id':1}");
        RestClient.Builder builder = RestClient.builder().baseUrl(this.billing.url());

        this.shop.bean(ServiceClients.class).create("billingapi", builder, BillingApi.class);

        assertThat(builder.build().get().retrieve().body(String.class)).isEqualTo("{\"id\":1}");
    }

    @Test
    void aNameWithoutAnEntryIsAMistake() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> client("nobody"))
                .withMessageContaining("mplus.clients.nobody");
    }

    private RestClient client(String name) {
        return this.shop
                .bean(ServiceClients.class)
                .configure(name, RestClient.builder().baseUrl(this.billing.url()))
                .build();
    }

    static class Clients {

        @Bean
        StockApi stock(ServiceClients clients, @Value("${stock.url}") String url) {
            return clients.create("stock", builder(url), StockApi.class);
        }

        @Bean
        BillingApi billing(ServiceClients clients, @Value("${billing.url}") String url) {
            clients.configure("bare", RestClient.builder());
            return clients.create("billing-api", builder(url), BillingApi.class);
        }

        /** Spring MVC's own set-up may depend on a client, as it does where an interceptor asks another service. */
        @Bean
        WebMvcConfigurer guard(BillingApi billing) {
            return new WebMvcConfigurer() {};
        }

        private static RestClient.Builder builder(String url) {
            return RestClient.builder()
                    .requestFactory(new JdkClientHttpRequestFactory())
                    .baseUrl(url);
        }
    }
}
