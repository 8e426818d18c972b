package io.github.mplus.internal.client.rest;

import io.github.mplus.Query;
import io.github.mplus.internal.client.RemoteServices;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.support.HttpRequestWrapper;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.service.invoker.HttpServiceArgumentResolver;

/**
 * Sends a {@code @Bind} argument as a query. It travels as an attribute: Spring makes a request parameter's name a part
 * of the URI template, where a map's key could mean something, and would become a tag of the client's metrics.
 */
final class QueryArguments implements HttpServiceArgumentResolver {

    private static final String ATTRIBUTE = QueryArguments.class.getName() + ".";

    private final RemoteServices services;

    QueryArguments(RemoteServices services) {
        this.services = services;
    }

    @Override
    public boolean resolve(@Nullable Object argument, MethodParameter parameter, HttpRequestValues.Builder values) {
        boolean isModel = RemoteServices.isQueryModel(parameter);
        if (isModel) {
            values.addAttribute(ATTRIBUTE + parameter.getParameterIndex(), this.services.queryOf(argument, parameter));
        }
        return isModel;
    }

    /** Returns a request with the queries of its arguments in its URI. */
    static HttpRequest applyTo(HttpRequest request) {
        HttpRequest result = request;
        for (Map.Entry<String, Object> attribute : request.getAttributes().entrySet()) {
            if (attribute.getValue() instanceof Query query
                    && attribute.getKey().startsWith(ATTRIBUTE)) {
                URI uri = URI.create(query.appendToUri(result.getURI().toString()));
                result = new HttpRequestWrapper(request) {
                    @Override
                    public URI getURI() {
                        return uri;
                    }
                };
            }
        }
        return result;
    }
}
