package io.github.mplus.internal.client.feign;

import feign.CollectionFormat;
import feign.MethodMetadata;
import feign.RequestInterceptor;
import feign.RequestTemplate;
import io.github.mplus.Bind;
import io.github.mplus.Query;
import io.github.mplus.internal.client.RemoteServices;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.cloud.openfeign.AnnotatedParameterProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.util.Assert;
import org.springframework.web.util.UriUtils;

/**
 * Sends a {@code @Bind} argument as a query. It passes Feign's template as one opaque value, which the first interceptor
 * spells out. Feign's query map is no way: there is one for a method, a {@code Pageable} takes it, and a map goes past
 * its encoder.
 */
final class FeignQueries implements AnnotatedParameterProcessor, RequestInterceptor, Ordered {

    private static final String CARRIER = "mplus-bind";

    private final RemoteServices services;

    FeignQueries(RemoteServices services) {
        this.services = services;
    }

    @Override
    public Class<? extends Annotation> getAnnotationType() {
        return Bind.class;
    }

    @Override
    public boolean processArgument(AnnotatedParameterContext context, Annotation annotation, Method method) {
        MethodParameter parameter = new MethodParameter(method, context.getParameterIndex());
        if (!RemoteServices.isQueryModel(parameter)) {
            return false;
        }
        // Feign would hand over the elements one by one.
        Assert.state(
                !Iterable.class.isAssignableFrom(parameter.getParameterType()),
                () -> method + " has a list with @Bind alone. Add @RequestBody, or bind a model that holds the list");
        String variable = "mplusBind" + parameter.getParameterIndex();
        MethodMetadata metadata = context.getMethodMetadata();
        context.setParameterName(variable);
        metadata.template().query(CARRIER + parameter.getParameterIndex(), "{" + variable + "}");
        metadata.indexToExpander()
                .put(
                        parameter.getParameterIndex(),
                        model -> HexFormat.of()
                                .formatHex(this.services
                                        .queryOf(model, parameter)
                                        .encode()
                                        .getBytes(StandardCharsets.US_ASCII)));
        return true;
    }

    @Override
    public void apply(RequestTemplate template) {
        template.queries().forEach((carrier, values) -> {
            if (carrier.startsWith(CARRIER)) {
                template.query(carrier, List.of());
                values.forEach(
                        hex -> spellOut(new String(HexFormat.of().parseHex(hex), StandardCharsets.US_ASCII), template));
            }
        });
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Feign leaves what is escaped as it is, and would take a value such as {@code %41} for that. */
    private static void spellOut(String query, RequestTemplate template) {
        UnaryOperator<String> escape = text -> UriUtils.encode(text, StandardCharsets.UTF_8);
        Query.parse(query)
                .toMap()
                .forEach((key, values) -> template.query(
                        escape.apply(key), values.stream().map(escape).toList(), CollectionFormat.EXPLODED));
    }
}
