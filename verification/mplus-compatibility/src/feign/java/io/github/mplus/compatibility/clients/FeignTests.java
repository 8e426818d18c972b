package io.github.mplus.compatibility.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import feign.Capability;
import feign.Client;
import feign.FeignException;
import feign.RequestInterceptor;
import feign.Retryer;
import feign.codec.ErrorDecoder;
import io.github.mplus.Bind;
import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.client.BillingApi;
import io.github.mplus.contract.client.BillingApi.Bill;
import io.github.mplus.contract.client.Calls;
import io.github.mplus.contract.client.Shop;
import io.github.mplus.contract.client.StockService.Filter;
import io.github.mplus.contract.client.StockService.Item;
import io.github.mplus.contract.client.StockService.Reservation;
import io.github.mplus.contract.client.StockService.StockApi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.cloud.openfeign.FallbackFactory;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.cloud.openfeign.SpringQueryMap;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

/** Spring Cloud OpenFeign, with the application's own parts beside mplus's. */
class FeignTests extends Calls {

    FeignTests() {
        super(
                Clients.class,
                "spring.cloud.compatibility-verifier.enabled=false",
                "spring.cloud.openfeign.circuitbreaker.enabled=false",
                "spring.cloud.openfeign.client.config.own.capabilities=" + Observing.class.getName(),
                "billing.name=billing-api");
        this.shop.including(".cloud.");
    }

    @Override
    protected Class<? extends Exception> ownException() {
        return FeignException.class;
    }

    @Test
    void aDismissed404IsNoObject() {
        this.billing.answers(404, "{'status':404001,'id':7}");

        assertThat(own().bill()).isNull();
        assertThat(own().maybe()).isEmpty();
    }

    @Test
    void theApplicationsErrorDecoderComesFirstAndMayPass() {
        this.billing.answers(418, "{'status':418001}");
        assertThatIllegalStateException().isThrownBy(own()::bill).withMessage("{\"status\":418001}");

        this.billing.answers(409, "{'status':409001}");
        assertThatExceptionOfType(RemoteCodeException.class).isThrownBy(own()::bill);
    }

    @Test
    void aRetryerRetriesAndThenTheCodeIsThrown() {
        this.billing.answers(503, "{'status':503001}", "Retry-After", "0");

        assertThatExceptionOfType(RemoteCodeException.class)
                .isThrownBy(() -> own().page(Map.of("a", 1), new Paging(3)));
        assertThat(this.billing.requests())
                .map(request -> request.getRequestURI().toString())
                .containsExactly("/?page=3&a=1", "/?page=3&a=1");
    }

    @Test
    void theApplicationsInterceptorSeesTheQueryBesideAQueryMap() {
        this.billing.answers(200, "{'status':200}");

        own().page(Map.of("a", List.of(1, 2)), new Paging(3));

        assertThat(this.billing.requests().get(0).getRequestHeaders().getFirst("X-Signed"))
                .isEqualTo("?page=3&a=1&a=2");
    }

    @Test
    void aCodeIsNotThrownThroughAnotherCapability() {
        this.billing.answers(200, "{'status':7}");

        assertThatExceptionOfType(RemoteCodeException.class).isThrownBy(own()::bill);
    }

    @Test
    void aClientWithoutAnEntryIsLeftAlone() {
        this.billing.answers(200, "{'status':500}");

        assertThat(this.shop.bean(Other.class).text()).isEqualTo("{\"status\":500}");
    }

    @Test
    void behindACircuitBreakerAFallbackGetsTheCodeAndWithoutOneItIsRelayed() {
        try (TestServer guarded = TestServer.of(Guarded.class, Shop.class, Fallback.class)
                .including(".cloud.")
                .properties(
                        "spring.cloud.compatibility-verifier.enabled=false",
                        "spring.cloud.openfeign.circuitbreaker.enabled=true",
                        "resilience4j.timelimiter.configs.default.timeout-duration=30s",
                        "billing.name=billing",
                        "billing.url=" + this.billing.url(),
                        "stock.url=" + this.billing.url(),
                        "mplus.errors.default-status=400",
                        "mplus.clients.billing.envelope=true",
                        "mplus.clients.billing.relay=7")) {
            this.billing.answers(200, "{'code':7,'message':'No funds'}");

            guarded.get("/pay", "X-Request-Id", "r1").is(400, "{'code':7,'message':'No funds'}");
            assertThat(this.billing.requests().get(0).getRequestHeaders().getFirst("X-Request-Id"))
                    .isEqualTo("r1");
            assertThat(guarded.bean(WithFallback.class).text()).isEqualTo("No funds");
        }
    }

    private Own own() {
        return this.shop.bean(Own.class);
    }

    @EnableFeignClients(clients = {Stock.class, Billing.class, Own.class, Other.class})
    static class Clients {}

    @EnableFeignClients(clients = {Stock.class, Billing.class, WithFallback.class})
    static class Guarded {}

    @FeignClient(name = "stock", url = "${stock.url}")
    interface Stock extends StockApi {

        @Override
        @GetMapping("/stock")
        List<Item> find(@Bind Filter filter);

        @Override
        @PostMapping("/stock/reserve")
        void reserve(@Bind @RequestBody Reservation reservation);
    }

    @FeignClient(name = "${billing.name}", url = "${billing.url}")
    interface Billing extends BillingApi {}

    @FeignClient(
            name = "${billing.name}",
            contextId = "own",
            url = "${billing.url}",
            dismiss404 = true,
            configuration = OwnParts.class)
    interface Own {

        @GetMapping("/")
        Bill bill();

        @GetMapping("/")
        Optional<Bill> maybe();

        @GetMapping("/")
        void page(@Bind Map<String, Object> filter, @SpringQueryMap Paging paging);
    }

    @FeignClient(name = "other", url = "${billing.url}")
    interface Other {

        @GetMapping("/")
        String text();
    }

    @FeignClient(name = "billing", contextId = "guarded", url = "${billing.url}", fallbackFactory = Fallback.class)
    interface WithFallback {

        @GetMapping("/")
        String text();
    }

    record Paging(int page) {}

    static class Fallback implements FallbackFactory<WithFallback> {

        @Override
        public WithFallback create(Throwable cause) {
            return ((RemoteCodeException) cause)::text;
        }
    }

    /** Like Micrometer's, it expects a client to return a reply. */
    public static class Observing implements Capability {
        @Override
        public Client enrich(Client client) {
            return (request, options) -> {
                try {
                    return client.execute(request, options);
                } catch (RemoteCodeException ex) {
                    throw new AssertionError("The observation has not ended", ex);
                }
            };
        }
    }

    static class OwnParts {

        @Bean
        ErrorDecoder teapots() {
            return (method, response) -> {
                FeignException plain = FeignException.errorStatus(method, response);
                return response.status() == 418
                        ? new IllegalStateException(plain.contentUTF8())
                        : new ErrorDecoder.Default().decode(method, response);
            };
        }

        @Bean
        Retryer twice() {
            return new Retryer.Default(1, 1, 2);
        }

        @Bean
        RequestInterceptor signing() {
            return template -> template.header("X-Signed", template.queryLine());
        }
    }
}
