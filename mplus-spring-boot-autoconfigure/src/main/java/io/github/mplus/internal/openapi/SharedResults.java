package io.github.mplus.internal.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whose result is whose, where handlers share an operation, as the versions of a route do. springdoc adds each
 * handler's schema to those of the ones before it.
 */
final class SharedResults {

    private SharedResults() {}

    /** Returns the schemas that an operation has gained since the handlers before, or all if it has gained none. */
    static List<Schema<?>> gained(Operation operation, Stream<Object> earlier) {
        List<Object> known =
                earlier.<Object>flatMap(it -> ((List<?>) it).stream()).toList();
        List<Schema<?>> all = Stream.ofNullable(operation.getResponses())
                .flatMap(responses -> responses.entrySet().stream())
                .filter(response ->
                        response.getKey().startsWith("2") && response.getValue().getContent() != null)
                .flatMap(response -> response.getValue().getContent().values().stream())
                .flatMap(media -> choices(media.getSchema()).stream())
                .toList();
        List<Schema<?>> gained = all.stream().filter(it -> !known.contains(it)).toList();
        return gained.isEmpty() ? all : gained;
    }

    /** Returns a schema's alternatives, or else the schema itself. */
    static List<Schema<?>> choices(@Nullable Schema<?> schema) {
        List<Schema<?>> choices = new ArrayList<>();
        if (schema != null && schema.getOneOf() != null) {
            schema.getOneOf().forEach(choices::add);
        } else if (schema != null) {
            choices.add(schema);
        }
        return choices;
    }
}
