package io.github.mplus.contract.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Another team's service, without mplus or Spring. It answers whatever a test has told it to. */
public final class BillingService implements AutoCloseable {

    private final HttpServer server;

    private final List<HttpExchange> requests = new CopyOnWriteArrayList<>();

    private volatile HttpHandler reply = HttpExchange::close;

    BillingService() {
        try {
            this.server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
        this.server.createContext("/", exchange -> {
            this.requests.add(exchange);
            try (exchange) {
                // A reply on a connection that is kept would wait for the acknowledgement of its headers.
                exchange.getResponseHeaders().set("Connection", "close");
                this.reply.handle(exchange);
            }
        });
        this.server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + this.server.getAddress().getPort();
    }

    /** Answers with JSON, which may be written with single quotes. */
    public void answers(int status, String json, String... headers) {
        byte[] body = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        answers(status, body, body.length, headers);
    }

    public void answers(int status, byte[] body, int announced, String... headers) {
        this.requests.clear();
        this.reply = exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(status, announced > 0 ? announced : -1);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        };
    }

    /** Returns the requests since the last answer was set. */
    public List<HttpExchange> requests() {
        return this.requests;
    }

    @Override
    public void close() {
        this.server.stop(0);
    }
}
