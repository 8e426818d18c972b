package io.github.mplus.internal.client.rest;

import io.github.mplus.client.ServiceClients;
import io.github.mplus.internal.client.RemoteServices;
import io.github.mplus.internal.client.ReplyReader;
import io.github.mplus.internal.client.RequestHeaders;
import java.util.Objects;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/** Applies the entries of {@code mplus.clients} to Spring's {@link RestClient}. */
public final class RestClients implements ServiceClients {

    /** The attribute in which {@link RequestHeaders} travel to the thread that makes a call. */
    static final String CALLERS_HEADERS = RequestHeaders.class.getName();

    private static final boolean SPRING_7 = ClassUtils.isPresent(
            "org.springframework.http.converter.HttpMessageConverters", RestClients.class.getClassLoader());

    private final RemoteServices services;

    public RestClients(RemoteServices services) {
        this.services = services;
    }

    @Override
    public RestClient.Builder configure(String name, RestClient.Builder builder) {
        ReplyReader reader = this.services.take(name);
        Assert.isTrue(
                reader != null,
                () -> "There is no client '" + name + "'. Give it at least one property, such as mplus.clients." + name
                        + ".envelope");
        return configure(Objects.requireNonNull(reader), builder);
    }

    @Override
    public <T> T create(String name, RestClient.Builder builder, Class<T> type) {
        RestClient client = configure(name, builder.clone()).build();
        return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client))
                .customArgumentResolver(new QueryArguments(this.services))
                .build()
                .createClient(type);
    }

    /** Only a {@code ResponseErrorHandler} can look into a body, and then leave the error to the client's own handling. */
    @SuppressWarnings("removal")
    static RestClient.Builder configure(ReplyReader reader, RestClient.Builder builder) {
        builder.requestInterceptors(interceptors -> {
            // A builder that has been configured before must not take off two envelopes.
            interceptors.removeIf(ReplyInterceptor.class::isInstance);
            interceptors.add(0, new ReplyInterceptor(reader));
            interceptors.add((request, body, execution) -> {
                RequestHeaders carried = request.getAttributes().get(CALLERS_HEADERS) instanceof RequestHeaders found
                        ? found
                        : RequestHeaders.current();
                carried.forEach((name, value) -> {
                    if (request.getHeaders().getFirst(name) == null) {
                        request.getHeaders().set(name, value);
                    }
                });
                return execution.execute(request, body);
            });
        });
        builder.defaultStatusHandler(new ReplyInterceptor.CodeThrower());
        if (reader.expectsEnvelope() && SPRING_7) {
            Boot4Converters.addFirst(new TextData(reader), builder);
        } else if (reader.expectsEnvelope()) {
            builder.messageConverters(converters -> converters.add(0, new TextData(reader)));
        }
        return builder;
    }
}
