package io.github.mplus.benchmark.driver.soak;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    Connection.Request toRequest() {
        String path = this.kind == Kind.ERROR_CODE ? "/soak/code" : this.async ? "/soak/async" : "/soak/sync";

        // Lengths vary, so that a reused buffer would hold the remains of a longer request.
        String text = (this.token + "_").repeat(ThreadLocalRandom.current().nextInt(100));
        return switch (this.kind) {
            case JSON, ERROR_CODE -> post(path, JSON, json("1", text));
            case FORM -> post(path, FORM, form("1", text));
            case MULTIPART -> post(path, MULTIPART, multipart("1", this.token));
            case QUERY -> get(path, form("1", text));
            case CHUNKED_JSON -> postChunked(path, json("1", text));
            case INVALID_JSON -> post(path, JSON, json("0", text));
            case INVALID_MULTIPART -> post(path, MULTIPART, multipart("0", this.token));
            case MALFORMED_JSON -> post(path, JSON, json("", text));
            case UNCONVERTIBLE_QUERY -> get(path, form("many", text));
            case UNDECODABLE_FORM -> post(path, FORM, form("1", text + "%FF"));
            case WRONG_MEDIA_TYPE -> post(path, "text/csv", this.token);
            case TOO_DEEP_JSON -> post(path, JSON, json("1,\"deep\":" + "[".repeat(2000) + "]".repeat(2000), text));
            case OVERSIZED_QUERY -> get(path, form("1", "x".repeat(9000)));
            case OVERSIZED_JSON -> post(path, JSON, json("1", OVERSIZED));
            case OVERSIZED_CHUNKED_JSON -> postChunked(path, json("1", OVERSIZED));
            case OVERSIZED_FORM -> post(path, FORM, form("1", OVERSIZED));
            case OVERSIZED_UPLOAD -> post(path, MULTIPART, multipart("1", OVERSIZED));
        };
    }

    /** Returns what is wrong with the answer, if anything. */
    Optional<Fault> judge(Connection.Answer response) {
        String answer = response.headers() + response.body();
        if (TOKEN.matcher(answer).results().anyMatch(match -> !match.group().equals(this.token))) {
            return Optional.of(Fault.MIX_UP);
        }
        if (response.status() != this.kind.status) {
            return Optional.of(response.status() >= 500 ? Fault.SERVER_ERROR : Fault.WRONG_STATUS);
        }
        boolean reachesHandler = this.kind.status == 200 || this.kind == Kind.ERROR_CODE;
        return reachesHandler && !isEchoedBy(response) ? Optional.of(Fault.NO_ECHO) : Optional.empty();
    }

    private boolean isEchoedBy(Connection.Answer response) {
        List<String> fields = this.kind == Kind.MULTIPART
                ? List.of("model", "context", "id", "file")
                : List.of("model", "context", "id");
        return fields.stream().allMatch(field -> response.body().contains("\"" + field + "\":\"" + this.token + "\""))
                && Stream.of("X-Token", "X-Request-Id")
                        .allMatch(name -> response.header(name).equals(List.of(this.token)));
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

    private Connection.Request get(String path, String query) {
        return request(path + "?" + query, null, "", false);
    }

    private Connection.Request post(String path, String contentType, String body) {
        return request(path, contentType, body, false);
    }

    private Connection.Request postChunked(String path, String json) {
        return request(path, JSON, json, true);
    }

    private Connection.Request request(String target, @Nullable String contentType, String body, boolean chunked) {
        Map<String, String> headers = new HashMap<>(Map.of("X-Token", this.token, "X-Request-Id", this.token));
        if (contentType != null) {
            headers.put("Content-Type", contentType);
        }
        return new Connection.Request(target, headers, body.getBytes(StandardCharsets.UTF_8), chunked);
    }
}
