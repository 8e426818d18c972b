package io.github.mplus.internal.client.rest;

import io.github.mplus.internal.client.ReplyHead;
import io.github.mplus.internal.client.ReplyReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRequest;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpRequestInterceptor;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.ResponseErrorHandler;

/**
 * The outermost interceptor, so that the others see the whole request and the reply as it was sent. It takes off the
 * envelope. An error is left for {@link CodeThrower}, which comes after the caller's own status handlers.
 */
final class ReplyInterceptor implements ClientHttpRequestInterceptor {

    private final ReplyReader reader;

    ReplyInterceptor(ReplyReader reader) {
        this.reader = reader;
    }

    @Override
    public ClientHttpResponse intercept(HttpRequest request, byte[] body, ClientHttpRequestExecution execution)
            throws IOException {
        ClientHttpResponse response = execution.execute(QueryArguments.applyTo(request), body);
        try {
            ReplyHead head = head(response);
            if (this.reader.isEnveloped(head) && !request.getMethod().equals(HttpMethod.HEAD)) {
                return unwrap(head, response);
            }
            return this.reader.mayHaveCode(head) ? new Reply(response, response.getHeaders(), null) : response;
        } catch (IOException | RuntimeException ex) {
            response.close();
            throw ex;
        }
    }

    static ReplyHead head(ClientHttpResponse response) throws IOException {
        return new ReplyHead(response.getStatusCode().value(), response.getHeaders()::getFirst);
    }

    private ClientHttpResponse unwrap(ReplyHead head, ClientHttpResponse response) {
        ReplyReader.Content data = this.reader.unwrap(head, response::getBody);
        HttpHeaders headers = new HttpHeaders();
        response.getHeaders().forEach((name, values) -> {
            if (!ReplyHead.describesBytes(name)) {
                values.forEach(value -> headers.add(name, value));
            }
        });
        headers.set(HttpHeaders.CONTENT_TYPE, data.contentType());
        headers.setContentLength(data.length());
        return new Reply(response, headers, data.body());
    }

    /** Throws the code of an error reply. One without a code goes on to the client's own handling. */
    @SuppressWarnings("removal")
    static final class CodeThrower implements ResponseErrorHandler {

        @Override
        public boolean hasError(ClientHttpResponse response) throws IOException {
            return response instanceof Reply reply && reply.failure() != null;
        }

        @Override
        public void handleError(URI url, HttpMethod method, ClientHttpResponse response) throws IOException {
            throw Objects.requireNonNull(((Reply) response).failure());
        }
    }

    /** A response whose body has been replaced, or is replaced once it has been searched for a code. */
    private final class Reply implements ClientHttpResponse {

        private final ClientHttpResponse sent;

        private final HttpHeaders headers;

        private @Nullable InputStream body;

        private @Nullable RuntimeException failure;

        Reply(ClientHttpResponse sent, HttpHeaders headers, @Nullable InputStream body) {
            this.sent = sent;
            this.headers = headers;
            this.body = body;
        }

        @Nullable
        RuntimeException failure() throws IOException {
            if (this.body == null) {
                ReplyReader.ErrorBody error = ReplyInterceptor.this.reader.readError(head(this), this.sent::getBody);
                this.body = error.body();
                this.failure = error.failure();
            }
            return this.failure;
        }

        @Override
        public HttpStatusCode getStatusCode() throws IOException {
            return this.sent.getStatusCode();
        }

        @Override
        public String getStatusText() throws IOException {
            return this.sent.getStatusText();
        }

        @Override
        public HttpHeaders getHeaders() {
            return this.headers;
        }

        @Override
        public InputStream getBody() throws IOException {
            return this.body != null ? this.body : this.sent.getBody();
        }

        @Override
        public void close() {
            this.sent.close();
        }
    }
}
