package io.github.mplus.internal.reply;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The stream and the writer of a {@link GuardedResponse}, which ask it before each output. */
final class GuardedOutput {

    private final GuardedResponse guard;

    private @Nullable ServletOutputStream stream;

    private @Nullable PrintWriter writer;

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
            sink().close();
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
            return GuardedOutput.this.guard.passes() ? container() : OutputStream.nullOutputStream();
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
            sink().close();
        }

        private Writer sink() throws IOException {
            GuardedResponse response = GuardedOutput.this.guard;
            return response.passes() ? response.target().getWriter() : Writer.nullWriter();
        }
    }
}
