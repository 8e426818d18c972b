package io.github.mplus.internal.client.feign;

import feign.Capability;
import feign.Client;
import feign.FeignException;
import feign.Request;
import feign.Response;
import feign.RetryableException;
import feign.Retryer;
import feign.codec.Decoder;
import feign.codec.ErrorDecoder;
import io.github.mplus.client.RemoteCodeException;
import io.github.mplus.internal.client.ReplyHead;
import io.github.mplus.internal.client.ReplyReader;
import io.github.mplus.internal.client.RequestHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** Wraps the parts of a Feign client that see a reply, whether they are Feign's own or the application's. */
public final class FeignReplies implements Capability {

    private final ReplyReader reader;

    FeignReplies(ReplyReader reader) {
        this.reader = reader;
    }

    /** The envelope comes off here, since the reply of a {@code void} method reaches no decoder. */
    @Override
    public Client enrich(Client client) {
        return (request, options) -> {
            Response response = client.execute(withRequestHeaders(request), options);
            ReplyHead head = head(response);
            return this.reader.isEnveloped(head) && request.httpMethod() != Request.HttpMethod.HEAD
                    ? unwrap(head, response)
                    : response;
        };
    }

    @Override
    public Decoder enrich(Decoder decoder) {
        return (response, type) -> {
            ReplyHead head = head(response);
            if (this.reader.expectsEnvelope() && this.reader.mayHaveCode(head)) {
                // A dismissed 404 has no data, and its code would be decoded as an empty object.
                return decoder.decode(response.toBuilder().body(new byte[0]).build(), type);
            }
            Response.Body body = response.body();
            boolean hasData = this.reader.isEnveloped(head) && body != null && !Objects.equals(body.length(), 0);
            Object text = hasData ? text(ResolvableType.forType(type), response) : null;
            return text != null ? text : decoder.decode(response, type);
        };
    }

    /** An exception of the application's own comes first. One that asks for a retry keeps the code for the end. */
    @Override
    public ErrorDecoder enrich(ErrorDecoder decoder) {
        return (method, response) -> {
            ReplyHead head = head(response);
            if (!this.reader.mayHaveCode(head)) {
                return decoder.decode(method, response);
            }
            ReplyReader.ErrorBody error = this.reader.readError(head, () -> open(response));
            Exception own = decoder.decode(
                    method, response.toBuilder().body(error.body(), null).build());
            if (error.failure() == null || (own != null && !isFeigns(own))) {
                return own;
            }
            if (own instanceof RetryableException) {
                own.addSuppressed(error.failure());
                return own;
            }
            return error.failure();
        };
    }

    @Override
    public Retryer enrich(Retryer retryer) {
        return new CodeAtLast(retryer);
    }

    private Response unwrap(ReplyHead head, Response response) {
        try (response) {
            ReplyReader.Content data = this.reader.unwrap(head, () -> open(response));
            Map<String, Collection<String>> headers = new LinkedHashMap<>(response.headers());
            headers.keySet().removeIf(ReplyHead::describesBytes);
            headers.put(HttpHeaders.CONTENT_TYPE, List.of(data.contentType()));
            headers.put(HttpHeaders.CONTENT_LENGTH, List.of(String.valueOf(data.length())));
            return response.toBuilder()
                    .headers(headers)
                    .body(data.body(), data.length())
                    .build();
        }
    }

    /** Returns the data as a {@code String} in a type's wrappers, if that is the type. A decoder would keep the quotes. */
    private @Nullable Object text(ResolvableType type, Response response) throws IOException {
        Class<?> raw = type.toClass();
        if (raw == String.class) {
            return this.reader.textOf(open(response).readAllBytes());
        }
        boolean wraps = raw == Optional.class || raw == ResponseEntity.class || raw == HttpEntity.class;
        Object text = wraps ? text(type.getGeneric(), response) : null;
        if (text == null || raw == Optional.class) {
            return text != null ? Optional.of(text) : null;
        }
        HttpHeaders headers = new HttpHeaders();
        response.headers().forEach((name, values) -> values.forEach(value -> headers.add(name, value)));
        return ResponseEntity.status(response.status()).headers(headers).body(text);
    }

    private static Request withRequestHeaders(Request request) {
        Map<String, Collection<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(request.headers());
        RequestHeaders.current().forEach((name, value) -> headers.putIfAbsent(name, List.of(value)));
        return Request.create(
                request.httpMethod(),
                request.url(),
                headers,
                request.body(),
                request.charset(),
                request.requestTemplate());
    }

    private static ReplyHead head(Response response) {
        return new ReplyHead(
                response.status(),
                name -> response.headers().getOrDefault(name, List.of()).stream()
                        .findFirst()
                        .orElse(null));
    }

    private static InputStream open(Response response) throws IOException {
        return response.body() != null ? response.body().asInputStream() : InputStream.nullInputStream();
    }

    private static boolean isFeigns(Exception ex) {
        return ex.getClass().getPackageName().equals(FeignException.class.getPackageName());
    }

    /** Throws a reply's code once the retryer has given up, as Spring Cloud's does at once. */
    private static final class CodeAtLast implements Retryer {

        private final Retryer retryer;

        CodeAtLast(Retryer retryer) {
            this.retryer = retryer;
        }

        @Override
        public void continueOrPropagate(RetryableException ex) {
            try {
                this.retryer.continueOrPropagate(ex);
            } catch (RetryableException last) {
                for (Throwable kept : last.getSuppressed()) {
                    if (kept instanceof RemoteCodeException code) {
                        throw code;
                    }
                }
                throw last;
            }
        }

        @Override
        public Retryer clone() {
            return new CodeAtLast(this.retryer.clone());
        }
    }
}
