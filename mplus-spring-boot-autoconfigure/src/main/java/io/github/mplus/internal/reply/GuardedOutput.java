package io.github.mplus.internal.reply;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The stream and the writer of a {@link GuardedResponse}, which ask it before each output. */
final class GuardedOutput {

    private final GuardedResponse guard;

    private @Nullable ServletOutputStream stream;

    private @Nullable PrintWriter writer;

    private volatile @Nullable Closeable closed;

    GuardedOutput(GuardedResponse guard) {
        this.guard = guard;
    }

    /** Output that is going to be dropped must not decide between the container's stream and its writer. */
    ServletOutputStream stream(boolean dropped) throws IOException {
        if (!dropped) {
            this.guard.target().getOutputStream();
        }
        if (this.stream == null) {
            this.stream = new GuardedStream();
        }
        return this.stream;
    }

    PrintWriter writer(boolean dropped) throws IOException {
        PrintWriter target = dropped
                ? new PrintWriter(Writer.nullWriter())
                : this.guard.target().getWriter();
        if (this.writer == null) {
            this.writer = new PrintWriter(new GuardedWriter()) {
                @Override
                public boolean checkError() {
                    return super.checkError() || target.checkError();
                }
            };
        }
        return this.writer;
    }

    boolean isClosed() {
        return this.closed != null;
    }

    void reopen() {
        this.closed = null;
    }

    void finish() throws IOException {
        Closeable target = this.closed;
        if (target != null) {
            target.close();
        }
    }

    /**
     * A {@code try} block also closes its stream on the way out of an exception, and the container would then end the
     * body cleanly. So the close waits for the route's end. A declared length lets the client tell by itself.
     */
    private void close(Closeable target) throws IOException {
        if (!this.guard.isInCharge()) {
            target.close();
            return;
        }
        this.closed = target;
        HttpServletResponse response = this.guard.target();
        if (response.isCommitted() || response.containsHeader(HttpHeaders.CONTENT_LENGTH)) {
            response.flushBuffer();
        }
    }

    private boolean closes() {
        return this.guard.held() == null && !this.guard.isDecided() && passes();
    }

    private boolean passes() {
        return !isClosed() && this.guard.passes();
    }

    private final class GuardedStream extends ServletOutputStream {

        @Override
        public void write(int b) throws IOException {
            sink().write(b);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            sink().write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            sink().flush();
        }

        @Override
        public void close() throws IOException {
            if (closes()) {
                GuardedOutput.this.close(container());
            }
        }

        @Override
        public boolean isReady() {
            return container().isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            container().setWriteListener(listener);
        }

        private OutputStream sink() {
            OutputStream held = GuardedOutput.this.guard.held();
            if (held != null) {
                return held;
            }
            return passes() ? container() : OutputStream.nullOutputStream();
        }

        private ServletOutputStream container() {
            try {
                return GuardedOutput.this.guard.target().getOutputStream();
            } catch (IOException ex) {
                throw new UncheckedIOException(ex);
            }
        }
    }

    private final class GuardedWriter extends Writer {

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            sink().write(text, offset, length);
        }

        @Override
        public void flush() throws IOException {
            sink().flush();
        }

        @Override
        public void close() throws IOException {
            if (closes()) {
                GuardedOutput.this.close(GuardedOutput.this.guard.target().getWriter());
            }
        }

        private Writer sink() throws IOException {
            return passes() ? GuardedOutput.this.guard.target().getWriter() : Writer.nullWriter();
        }
    }
}
