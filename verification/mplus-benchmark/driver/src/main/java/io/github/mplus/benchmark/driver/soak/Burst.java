package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.driver.BenchmarkFailure;
import io.github.mplus.benchmark.driver.RunningServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** Large bodies that arrive at once, each within the limits. Those after the imports cost most memory for their size. */
enum Burst {
    EIGHT_IMPORTS("8 imports of 8.7 MB", 8, "/import", 200, Burst::largeImport),
    MANY_IMPORTS("48 imports of 8.7 MB", 48, "/import", 200, Burst::largeImport),
    BEHIND_STALLED_CLIENTS("2 imports behind 24 clients that have stalled", 2, "/import", 200, Burst::largeImport),
    BAD_IMPORTS(
            "16 imports with a bad last row",
            16,
            "/import",
            400,
            () -> largeImport().replaceFirst("\\}\\]\\}$", "},{\"qty\":\"x\"}]}")),
    EMPTY_ROWS("16 times a million empty rows", 16, "/import", 400, () -> list("{}", 999_000)),
    EMPTY_OBJECTS("16 times a million empty untyped objects", 16, "/any", 200, () -> list("{}", 999_000)),
    SHORT_TEXTS("16 times two million untyped letters", 16, "/any", 200, () -> list("\"a\"", 1_999_000)),
    DECIMALS("16 times a million untyped decimals", 16, "/any", 200, () -> list("1.1", 999_000)),
    KEYS(
            "16 maps of 800,000 keys",
            16,
            "/any",
            200,
            () -> IntStream.range(0, 800_000)
                    .mapToObj(n -> "\"k" + n + "\":1")
                    .collect(Collectors.joining(",", "{", "}"))),
    LONG_TEXT("16 texts of 10 MB", 16, "/any", 200, () -> "{\"text\":\"" + "x".repeat(10_000_000) + "界\"}"),
    FORM_FIELDS("48 forms with 2 MB of JSON in a field", 48, "/any-rows", 200, () -> "rows=" + rows(95_000)),
    JSON_PARTS(
            "48 uploads with a JSON part of 1 MB",
            48,
            "/any-rows",
            200,
            () -> "--part\r\nContent-Disposition: form-data; name=\"rows\"; filename=\"blob\"\r\n"
                    + "Content-Type: application/json\r\n\r\n" + rows(50_000) + "\r\n--part--\r\n");

    final String title;

    private final int clients;

    private final String path;

    private final int status;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<String> document;

    Burst(String title, int clients, String path, int status, Supplier<String> document) {
        this.title = title;
        this.clients = clients;
        this.path = path;
        this.status = status;
        this.document = document;
    }

    /** Sends the burst. An answer must have the document's own status or, in a burst of more than eight, be the 503. */
    Outcome run(RunningServer server) throws IOException, InterruptedException {
        Connection.Request request = new Connection.Request(
                "/soak" + this.path,
                Map.of("Content-Type", contentType()),
                this.document.get().getBytes(StandardCharsets.UTF_8),
                false);
        Callable<Connection.Answer> client = () -> {
            try (Connection connection = new Connection(server)) {
                return connection.send(request);
            }
        };
        List<Connection> stalled = new ArrayList<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (int i = 0; this == BEHIND_STALLED_CLIENTS && i < 24; i++) {
                stalled.add(new Connection(server));
                stalled.get(i).begin(request, i < 3 ? 8_000_000 : 200_000);
            }
            int served = 0;
            for (Future<Connection.Answer> result : threads.invokeAll(Collections.nCopies(this.clients, client))) {
                Connection.Answer answer = result.get();
                if (answer.status() != this.status && !(this.clients > 8 && answer.isNoRoom())) {
                    throw new BenchmarkFailure("One of " + this.title + " got " + answer);
                }
                served += answer.status() == this.status ? 1 : 0;
            }
            return new Outcome(served, this.clients - served);
        } catch (ExecutionException ex) {
            throw new BenchmarkFailure("One of " + this.title + " got no answer: " + ex.getCause());
        } finally {
            threads.shutdownNow();
            for (Connection connection : stalled) {
                connection.close();
            }
        }
    }

    private String contentType() {
        return switch (this) {
            case FORM_FIELDS -> "application/x-www-form-urlencoded";
            case JSON_PARTS -> "multipart/form-data; boundary=part";
            default -> "application/json";
        };
    }

    private static String rows(int size) {
        return "[" + String.join(",", Collections.nCopies(size, "{\"sku\":\"A\",\"qty\":1}")) + "]";
    }

    private static String largeImport() {
        return JsonMapper.shared().writeValueAsString(Import.of(88_500));
    }

    private static String list(String element, int size) {
        return "{\"rows\":[" + String.join(",", Collections.nCopies(size, element)) + "]}";
    }

    /** How many requests were served, and how many were told to come again. */
    record Outcome(int served, int turnedAway) {

        Outcome plus(Outcome other) {
            return new Outcome(this.served + other.served, this.turnedAway + other.turnedAway);
        }
    }
}
