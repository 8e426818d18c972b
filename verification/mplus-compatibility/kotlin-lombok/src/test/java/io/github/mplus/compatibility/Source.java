package io.github.mplus.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mplus.contract.Answer;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import java.net.URLDecoder;
import java.util.stream.Stream;

/** The ways in which a model can arrive. */
enum Source {
    JSON,
    FORM,
    MULTIPART,
    QUERY;

    /** Sends a model, given both as JSON with single quotes and as URL-encoded fields. */
    Answer send(TestServer server, String path, String json, String fields) {
        return switch (this) {
            case JSON -> server.json(path, json.replace('\'', '"'));
            case FORM -> server.form(path, fields);
            case MULTIPART -> server.multipart(path, Multipart.of(namesAndValues(fields)));
            case QUERY -> server.get(path + "?" + fields);
        };
    }

    private static String[] namesAndValues(String fields) {
        return Stream.of(fields.split("[&=]", -1))
                .map(text -> URLDecoder.decode(text, UTF_8))
                .toArray(String[]::new);
    }
}
