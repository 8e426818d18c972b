package io.github.mplus.internal.client.rest;

import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.RequestHeaders;
import java.util.Objects;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer;

/** Applies each entry to the HTTP service group of its name, after Spring Boot's settings and the application's. */
public final class Boot4ServiceGroups implements RestClientHttpServiceGroupConfigurer {

    private final RemoteServices services;

    public Boot4ServiceGroups(RemoteServices services) {
        this.services = services;
    }

    @Override
    public void configureGroups(Groups<RestClient.Builder> groups) {
        groups.filter(group -> this.services.take(group.name()) != null).forEachGroup((group, client, proxies) -> {
            RestClients.configure(Objects.requireNonNull(this.services.take(group.name())), client);
            proxies.customArgumentResolver(new QueryArguments(this.services));
            // Spring Cloud's circuit breaker makes the call on a thread that does not know the request.
            proxies.httpRequestValuesProcessor((method, parameters, arguments, values) ->
                    values.addAttribute(RestClients.CALLERS_HEADERS, RequestHeaders.current()));
        });
    }
}
