package io.github.mplus.benchmark.micro;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.util.Assert;

/** Answers every request on loopback with the same JSON, on threads whose CPU can be told from the client's. */
final class CannedServer implements AutoCloseable {

    private static final int END_OF_HEADERS = 0x0D0A0D0A;

    private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    private final AtomicLong cpuTime = new AtomicLong();

    private final byte[] reply;

    CannedServer(byte[] json) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(
                ("HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: " + json.length + "\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII));
        whole.writeBytes(json);
        this.reply = whole.toByteArray();
        start();
    }

    String url() {
        return "http://127.0.0.1:" + this.socket.getLocalPort();
    }

    /** Returns the nanoseconds that serving has taken so far. */
    long cpuTime() {
        return this.cpuTime.get();
    }

    @Override
    public void close() throws IOException {
        this.socket.close();
    }

    private void start() {
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    private void serve() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        try (Socket connection = this.socket.accept()) {
            start();
            connection.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(connection.getInputStream());
            long counted = 0;
            int last = 0;
            for (int b = in.read(); b >= 0; b = in.read()) {
                last = last << 8 | b;
                if (last == END_OF_HEADERS) {
                    connection.getOutputStream().write(this.reply);
                    long used = threads.getCurrentThreadCpuTime();
                    this.cpuTime.addAndGet(used - counted);
                    counted = used;
                }
            }
        } catch (IOException ex) {
            Assert.state(this.socket.isClosed(), ex::toString);
        }
    }
}
