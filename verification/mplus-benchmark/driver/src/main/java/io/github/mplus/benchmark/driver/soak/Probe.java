package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.driver.RunningServer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One request, which carries a token of its own in its model, its file, a header and its request id. */
record Probe(Kind kind, String token, boolean async) {

    private static final Pattern TOKEN = Pattern.compile("token-\\d+-end");

    private static final String JSON = "application/json";

    private static final String FORM = "application/x-www-form-urlencoded";

    private static final String MULTIPART = "multipart/form-data; boundary=part";

    /** Just over the default limit of mplus for a buffered body. */
    private static final String OVERSIZED = "x".repeat(10 * 1024 * 1024 + 1);

    static Probe random(long serial) {
        return new Probe(
                Kind.random(),
                "token-" + serial + "-end",
                ThreadLocalRandom.current().nextInt(3) == 0);
    }

    HttpRequest toRequest(RunningServer server) {
        String path = this.kind == Kind.ERROR_CODE ? "/soak/code" : this.async ? "/soak/async" : "/soak/sync";
        URI uri = server.uri(path);
        // Lengths vary, so that a reused buffer would hold the remains of a longer request.
        String text = (this.token + "_").repeat(ThreadLocalRandom.current().nextInt(100));
        HttpRequest.Builder request = switch (this.kind) {
            case JSON, ERROR_CODE -> post(uri, JSON, json("1", text));
            case FORM -> post(uri, FORM, form("1", text));
            case MULTIPART -> post(uri, MULTIPART, multipart("1", this.token));
            case QUERY -> get(uri, form("1", text));
            case CHUNKED_JSON -> postChunked(uri, json("1", text));
            case INVALID_JSON -> post(uri, JSON, json("0", text));
            case INVALID_MULTIPART -> post(uri, MULTIPART, multipart("0", this.token));
            case MALFORMED_JSON -> post(uri, JSON, json("", text));
            case UNCONVERTIBLE_QUERY -> get(uri, form("many", text));
            case UNDECODABLE_FORM -> post(uri, FORM, form("1", text + "%FF"));
            case WRONG_MEDIA_TYPE -> post(uri, "text/csv", this.token);
            case TOO_DEEP_JSON -> post(uri, JSON, json("1,\"deep\":" + "[".repeat(2000) + "]".repeat(2000), text));
            case OVERSIZED_QUERY -> get(uri, form("1", "x".repeat(9000)));
            case OVERSIZED_JSON -> post(uri, JSON, json("1", OVERSIZED));
            case OVERSIZED_CHUNKED_JSON -> postChunked(uri, json("1", OVERSIZED));
            case OVERSIZED_FORM -> post(uri, FORM, form("1", OVERSIZED));
            case OVERSIZED_UPLOAD -> post(uri, MULTIPART, multipart("1", OVERSIZED));
        };
        return request.header("X-Token", this.token)
                .header("X-Request-Id", this.token)
                .timeout(Duration.ofSeconds(30))
                .build();
    }

    /** Returns what is wrong with the answer, if anything. */
    Optional<Fault> judge(HttpResponse<String> response) {
        String answer = response.headers().map() + response.body();
        if (TOKEN.matcher(answer).results().anyMatch(match -> !match.group().equals(this.token))) {
            return Optional.of(Fault.MIX_UP);
        }
        if (response.statusCode() != this.kind.status) {
            return Optional.of(response.statusCode() >= 500 ? Fault.SERVER_ERROR : Fault.WRONG_STATUS);
        }
        boolean reachesHandler = this.kind.status == 200 || this.kind == Kind.ERROR_CODE;
        return reachesHandler && !isEchoedBy(response) ? Optional.of(Fault.NO_ECHO) : Optional.empty();
    }

    private boolean isEchoedBy(HttpResponse<String> response) {
        List<String> fields = this.kind == Kind.MULTIPART
                ? List.of("model", "context", "id", "file")
                : List.of("model", "context", "id");
        return fields.stream().allMatch(field -> response.body().contains("\"" + field + "\":\"" + this.token + "\""))
                && Stream.of("X-Token", "X-Request-Id")
                        .allMatch(name -> response.headers().allValues(name).equals(List.of(this.token)));
    }

    private String json(String count, String text) {
        return "{\"text\":\"" + text + "\",\"token\":\"" + this.token + "\",\"count\":" + count + "}";
    }

    private String form(String count, String text) {
        return "text=" + text + "&token=" + this.token + "&count=" + count;
    }

    private String multipart(String count, String file) {
        return part("name=\"token\"", this.token) + part("name=\"count\"", count)
                + part("name=\"file\"; filename=\"note.txt\"", file) + "--part--\r\n";
    }

    private static String part(String disposition, String content) {
        return "--part\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n";
    }

    private static HttpRequest.Builder get(URI uri, String query) {
        return HttpRequest.newBuilder(URI.create(uri + "?" + query));
    }

    private static HttpRequest.Builder post(URI uri, String contentType, String body) {
        return HttpRequest.newBuilder(uri).header("Content-Type", contentType).POST(BodyPublishers.ofString(body));
    }

    private static HttpRequest.Builder postChunked(URI uri, String json) {
        return HttpRequest.newBuilder(uri)
                .header("Content-Type", JSON)
                .POST(BodyPublishers.fromPublisher(BodyPublishers.ofString(json)));
    }
}
