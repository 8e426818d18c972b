package io.github.mplus.contract.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import java.net.URLDecoder;
import java.time.OffsetDateTime;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Sends requests for one model to a route that binds whichever type a test asks for. JSON may use single quotes. */
record Probe<T>(TestServer server, Class<T> type) {

    static final String JSON = "application/json";

    static final String FORM = "application/x-www-form-urlencoded";

    /** Describes an application with that route. */
    static TestServer application(Class<?>... beans) {
        return TestServer.of(
                Stream.concat(Stream.of(Api.class), Stream.of(beans)).toArray(Class<?>[]::new));
    }

    Answer json(String body, String... headers) {
        return this.server.json(path(), body.replace('\'', '"'), headers);
    }

    Answer form(String body, String... headers) {
        return this.server.form(path(), body, headers);
    }

    Answer multipart(Multipart body) {
        return this.server.multipart(path(), body);
    }

    String path() {
        this.server.bean(Api.class).type = this.type;
        return "/probe";
    }

    /** Returns the model of the request that has just been answered. */
    T model(Answer answer) {
        answer.is(204);
        Api api = this.server.bean(Api.class);
        T model = this.type.cast(api.model);
        api.model = null;
        return model;
    }

    /** Asserts that the JSON binds to a model, and that the pairs do as a form, a query and multipart. */
    void binds(String json, String pairs, T expected) {
        everyWay(
                json,
                pairs,
                (way, answer) -> assertThat(model(answer))
                        .as(way)
                        .usingRecursiveComparison()
                        .withStrictTypeChecking()
                        .withEqualsForType(OffsetDateTime::equals, OffsetDateTime.class)
                        .isEqualTo(expected));
    }

    /** Asserts that all four ways are refused for the same fields. */
    void rejects(String json, String pairs, String... fields) {
        everyWay(json, pairs, (way, answer) -> answer.rejects(fields));
    }

    /** Either spelling may be {@code null}. */
    void everyWay(String json, String pairs, BiConsumer<String, Answer> check) {
        if (json != null) {
            check.accept("JSON " + json, json(json));
        }
        if (pairs != null) {
            check.accept("form " + pairs, form(pairs));
            check.accept(
                    "query " + pairs,
                    this.server.get(path() + "?" + pairs.replace("[", "%5B").replace("]", "%5D")));
            check.accept("multipart " + pairs, multipart(parts(pairs)));
        }
    }

    private static Multipart parts(String pairs) {
        return Multipart.of(Stream.of(pairs.split("&"))
                .flatMap(pair -> Stream.of(pair.split("=", 2)))
                .map(text -> URLDecoder.decode(text, UTF_8))
                .toArray(String[]::new));
    }

    @RestController
    static class Api implements ModelSelector {

        private volatile Class<?> type;

        private volatile Object model;

        @Override
        public Class<?> select(PlusPlus pp) {
            return this.type;
        }

        @RequestMapping({"/probe", "/probe/{ownerId}"})
        void bind(@Bind(selector = Api.class) Object model, PlusPlus pp) {
            this.model = model;
            pp.noContent();
        }
    }
}
