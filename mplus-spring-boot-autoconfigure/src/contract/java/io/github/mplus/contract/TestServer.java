package io.github.mplus.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.StringUtils;

/**
 * An application on a real embedded server, as a static {@code @RegisterExtension} field or in a {@code try}. It starts
 * at its first use, and needs only what Spring Boot 3.5 and 4 have in common.
 */
public final class TestServer implements BeforeEachCallback, AfterAllCallback, AutoCloseable {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<Class<?>> sources = new ArrayList<>(List.of(Base.class));

    private final List<String> arguments = new ArrayList<>();

    /** Auto-configuration whose name has one of these words is slow, and left out unless a test asks for it. */
    private final List<String> leftOut =
            new ArrayList<>(List.of("security", "springdoc", ".cloud.", "actuate", "micrometer", ".health."));

    private final List<ILoggingEvent> events = new CopyOnWriteArrayList<>();

    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            event.prepareForDeferredProcessing();
            TestServer.this.events.add(event);
        }
    };

    private final Map<String, Object> variables = new HashMap<>();

    private ConfigurableApplicationContext context;

    private TestServer() {}

    /** Describes an application of these beans. */
    public static TestServer of(Class<?>... beans) {
        TestServer server = new TestServer();
        server.sources.addAll(List.of(beans));
        return server;
    }

    /** Adds properties, each as {@code name=value}. */
    public TestServer properties(String... properties) {
        Stream.of(properties).map(property -> "--" + property).forEach(this.arguments::add);
        return this;
    }

    /** Adds environment variables, as alternating names and values. */
    public TestServer environment(String... variables) {
        for (int i = 0; i < variables.length; i += 2) {
            this.variables.put(variables[i], variables[i + 1]);
        }
        return this;
    }

    /** Lets in auto-configuration that is left out by default. */
    public TestServer including(String... words) {
        this.leftOut.removeAll(List.of(words));
        return this;
    }

    /** Leaves out the auto-configuration whose name has this word. */
    public TestServer without(String word) {
        this.leftOut.add(word);
        return this;
    }

    public synchronized ConfigurableApplicationContext context() {
        if (this.context == null) {
            String excluded = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                    .filter(name -> this.leftOut.stream().anyMatch(name::contains))
                    .collect(Collectors.joining(","));
            this.context = new SpringApplicationBuilder(this.sources.toArray(Class<?>[]::new))
                    .properties(
                            "server.port=0",
                            "server.address=127.0.0.1",
                            "server.shutdown=immediate",
                            "spring.main.banner-mode=off",
                            "spring.autoconfigure.exclude=" + excluded)
                    .environment(
                            this.variables.isEmpty()
                                    ? null
                                    : new StandardEnvironment() {
                                        @Override
                                        public Map<String, Object> getSystemEnvironment() {
                                            return TestServer.this.variables;
                                        }
                                    })
                    .run(this.arguments.toArray(String[]::new));
            this.appender.start();
            root().addAppender(this.appender);
        }
        return this.context;
    }

    public int port() {
        return context().getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public <T> T bean(Class<T> type) {
        return context().getBean(type);
    }

    /** Returns the warnings and errors since the test began. */
    public List<ILoggingEvent> problems() {
        return this.events.stream()
                .filter(event -> event.getLevel().isGreaterOrEqual(Level.WARN))
                .toList();
    }

    /** Returns the messages of {@link #problems()}. */
    public List<String> log() {
        return problems().stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    /** Sends a GET with headers as alternating names and values. */
    public Answer get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Answer json(String path, String body, String... headers) {
        return send("POST", path, "application/json", body.getBytes(UTF_8), headers);
    }

    public Answer form(String path, String body, String... headers) {
        return send("POST", path, "application/x-www-form-urlencoded", body.getBytes(UTF_8), headers);
    }

    public Answer multipart(String path, Multipart body, String... headers) {
        return send("POST", path, Multipart.TYPE, body.bytes(), headers);
    }

    public Answer send(String method, String path, String contentType, byte[] body, String... headers) {
        String[] all = StringUtils.concatenateStringArrays(headers, new String[] {"Content-Type", contentType});
        return send(method, path, HttpRequest.BodyPublishers.ofByteArray(body), all);
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpResponse<byte[]> response = exchange(method, path, body, HttpResponse.BodyHandlers.ofByteArray(), headers);
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    public <T> HttpResponse<T> exchange(
            String method,
            String path,
            HttpRequest.BodyPublisher body,
            HttpResponse.BodyHandler<T> handler,
            String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
                .method(method, body);
        try {
            // A request's own time-out ends with the headers, and a body may stall after them.
            return CLIENT.sendAsync((headers.length > 0 ? request.headers(headers) : request).build(), handler)
                    .get(30, TimeUnit.SECONDS);
        } catch (ExecutionException ex) {
            throw ex.getCause() instanceof IOException io
                    ? new UncheckedIOException(io)
                    : new IllegalStateException(ex);
        } catch (TimeoutException ex) {
            throw new AssertionError("No whole answer to " + method + " " + path, ex);
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(ex);
        }
    }

    /** Opens a connection and sends text as it is, for what an HTTP client would refuse or repair. */
    public Socket open(String text) throws IOException {
        Socket socket = new Socket("127.0.0.1", port());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    /** Sends a request line and headers as they are, and returns the whole response. */
    public String raw(String requestLine, String... headerLines) throws IOException {
        String headers = Stream.of(headerLines).map(line -> line + "\r\n").collect(Collectors.joining());
        try (Socket socket =
                open(requestLine + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + headers + "\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Override
    public void beforeEach(ExtensionContext extension) {
        context();
        // Another application that has started since then has reset the logging system.
        this.appender.start();
        root().addAppender(this.appender);
        this.events.clear();
    }

    @Override
    public void afterAll(ExtensionContext extension) {
        close();
    }

    @Override
    public synchronized void close() {
        root().detachAppender(this.appender);
        if (this.context != null) {
            this.context.close();
            this.context = null;
        }
    }

    private static Logger root() {
        return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Base {}
}
