package io.github.mplus.sample.checkout;

import io.github.mplus.client.ServiceClients;
import java.net.URI;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.restclient.RestClientCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.client.support.HttpRequestWrapper;
import org.springframework.web.client.RestClient;
import org.springframework.web.util.UriComponentsBuilder;

/** Makes the client of the stock. A configuration that does not describe that service has no checkout. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty("mplus.clients.stock.envelope")
class StockClient {

    @Bean
    StockApi stockApi(ServiceClients clients, RestClient.Builder builder) {
        return clients.create("stock", builder.baseUrl("http://stock"), StockApi.class);
    }

    /** The checkout calls with a token of its own, since its caller's is not passed on. */
    @Bean
    RestClientCustomizer token() {
        return builder -> builder.defaultHeader("X-Token", "demo");
    }

    /** Stands in for service discovery: the stock is this same server, whose port is known only once it runs. */
    @Bean
    RestClientCustomizer discovery(Environment environment) {
        return builder -> builder.requestInterceptor((request, body, execution) -> execution.execute(
                new HttpRequestWrapper(request) {
                    @Override
                    public URI getURI() {
                        return UriComponentsBuilder.fromUri(request.getURI())
                                .host(environment.getProperty("server.address", "localhost"))
                                .port(environment.getRequiredProperty("local.server.port"))
                                .build(true)
                                .toUri();
                    }
                },
                body));
    }
}
