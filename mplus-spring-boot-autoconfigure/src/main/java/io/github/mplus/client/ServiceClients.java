package io.github.mplus.client;

import org.springframework.web.client.RestClient;

/**
 * Applies an entry of {@code mplus.clients} to a client that the application builds itself. It is a bean, and later
 * releases may add methods. Feign clients and Spring Boot 4's HTTP service groups do not need it.
 *
 * <p>Both methods throw an {@link IllegalArgumentException} for a name without an entry.
 *
 * @since 1.2.0
 */
public interface ServiceClients {

    /** Makes a builder's clients read replies by an entry, and returns that builder. Call it after your own settings. */
    RestClient.Builder configure(String name, RestClient.Builder builder);

    /** Returns a client for an {@code @HttpExchange} interface, which may have {@code @Bind} parameters. The builder stays as it is. */
    <T> T create(String name, RestClient.Builder builder, Class<T> type);
}
