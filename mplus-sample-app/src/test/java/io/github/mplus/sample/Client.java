package io.github.mplus.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;

/** Calls the running sample over HTTP. Headers are given as alternating names and values. */
public record Client(int port) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Reply get(String path, String... headers) throws Exception {
        return send("GET", path, null, "", headers);
    }

    public Reply json(String path, String body, String... headers) throws Exception {
        return send("POST", path, "application/json", body, headers);
    }

    public Reply form(String path, String body, String... headers) throws Exception {
        return send("POST", path, "application/x-www-form-urlencoded", body, headers);
    }

    /** Posts parts, each as the parameters of its {@code Content-Disposition} followed by its content. */
    public Reply multipart(String path, String... parts) throws Exception {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--part\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n".formatted(parts[i], parts[i + 1]));
        }
        return send("POST", path, "multipart/form-data; boundary=part", body + "--part--\r\n");
    }

    public Reply send(String method, String path, String contentType, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + this.port + path))
                .timeout(Duration.ofSeconds(60))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
    }

    /** A response with assertions. Expected JSON may use single quotes. */
    public record Reply(HttpResponse<String> response) {

        public String text() {
            return this.response.body();
        }

        public String header(String name) {
            return this.response.headers().firstValue(name).orElse(null);
        }

        public <T> T at(String jsonPath) {
            return JsonPath.read(text(), jsonPath);
        }

        public Reply is(int status) {
            assertThat(this.response.statusCode()).as(text()).isEqualTo(status);
            return this;
        }

        /** Asserts the status and the whole body. */
        public Reply is(int status, String json) throws Exception {
            JSONAssert.assertEquals(json, is(status).text(), JSONCompareMode.STRICT);
            return this;
        }

        /** Asserts the status and some members of the body. */
        public Reply has(int status, String json) throws Exception {
            JSONAssert.assertEquals(json, is(status).text(), JSONCompareMode.STRICT_ORDER);
            return this;
        }
    }
}
