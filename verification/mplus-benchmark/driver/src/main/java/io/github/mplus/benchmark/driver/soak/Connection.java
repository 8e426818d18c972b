package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.driver.RunningServer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One client's HTTP/1.1 connection, which is opened anew once the server has announced its end. The JDK's client shares
 * a pool among threads, in which a race loses an answer now and then.
 */
final class Connection implements AutoCloseable {

    private static final int CHUNK = 16 * 1024;

    private final URI server;

    private @Nullable Socket socket;

    private InputStream in = InputStream.nullInputStream();

    Connection(RunningServer server) {
        this.server = server.uri("/");
    }

    /** Sends all of a request before it reads, as most clients do. */
    Answer send(Request request) throws IOException {
        try {
            begin(request, request.body().length);
            Answer answer = read();
            if (answer.header("Connection").contains("close")) {
                close();
            }
            return answer;
        } catch (IOException ex) {
            close();
            throw ex;
        }
    }

    /** Sends a request's head, and so many bytes of its body. */
    void begin(Request request, int bytes) throws IOException {
        OutputStream out = new BufferedOutputStream(open().getOutputStream(), 2 * CHUNK);
        byte[] body = request.body();
        StringBuilder head = new StringBuilder(body.length > 0 ? "POST " : "GET ")
                .append(request.target())
                .append(" HTTP/1.1\r\nHost: localhost\r\n");
        request.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        if (body.length > 0) {
            head.append(request.chunked() ? "Transfer-Encoding: chunked" : "Content-Length: " + body.length)
                    .append("\r\n");
        }
        write(out, head + "\r\n");
        for (int at = 0; at < bytes; at += CHUNK) {
            int size = Math.min(CHUNK, bytes - at);
            write(out, request.chunked() ? Integer.toHexString(size) + "\r\n" : "");
            out.write(body, at, size);
            write(out, request.chunked() ? "\r\n" : "");
        }
        write(out, request.chunked() && bytes == body.length ? "0\r\n\r\n" : "");
        out.flush();
    }

    @Override
    public void close() throws IOException {
        Socket open = this.socket;
        this.socket = null;
        if (open != null) {
            open.close();
        }
    }

    private Socket open() throws IOException {
        if (this.socket == null) {
            this.socket = new Socket(this.server.getHost(), this.server.getPort());
            this.socket.setSoTimeout(60_000);
            this.socket.setTcpNoDelay(true);
            this.in = new BufferedInputStream(this.socket.getInputStream());
        }
        return this.socket;
    }

    private Answer read() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] parts = line.split(": ?", 2);
            headers.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        List<String> length = headers.get("Content-Length");
        if (length != null) {
            body.write(this.in.readNBytes(Integer.parseInt(length.get(0))));
        } else if (headers.containsKey("Transfer-Encoding")) {
            for (int size = -1; size != 0; line()) {
                size = Integer.parseInt(line(), 16);
                body.write(this.in.readNBytes(size));
            }
        } else {
            this.in.transferTo(body);
        }
        return new Answer(status, headers, body.toString(StandardCharsets.UTF_8));
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = this.in.read(); next != '\n'; next = this.in.read()) {
            if (next < 0) {
                throw new EOFException("The connection ended within an answer");
            }
            line.append((char) next);
        }
        return line.toString().stripTrailing();
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A GET or, with a body, a POST. */
    @SuppressWarnings("ArrayRecordComponent")
    record Request(String target, Map<String, String> headers, byte[] body, boolean chunked) {}

    record Answer(int status, Map<String, List<String>> headers, String body) {

        List<String> header(String name) {
            return this.headers.getOrDefault(name, List.of());
        }

        /** Returns whether this is the refusal of a body for which the server has no room. */
        boolean isNoRoom() {
            return this.status == 503
                    && this.body.contains("mplus.body.max-total")
                    && !header("Retry-After").isEmpty();
        }
    }
}
