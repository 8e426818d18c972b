package io.github.mplus.internal.body;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One reading of a {@link BodyBuffer}, from its start. */
final class ReplayInputStream extends ServletInputStream {

    private final BodyBuffer buffer;

    private final ServletInputStream source;

    /** The bytes from the position on that the buffer has last given. */
    private @Nullable ByteBuffer ahead;

    private long position;

    ReplayInputStream(BodyBuffer buffer) throws IOException {
        this.buffer = buffer;
        this.source = buffer.source();
    }

    @Override
    public int read() throws IOException {
        byte[] single = new byte[1];
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (length == 0) {
            return 0;
        }
        if (this.ahead == null || !this.ahead.hasRemaining()) {
            this.ahead = this.buffer.from(this.position);
        }
        if (this.ahead == null) {
            return -1;
        }
        int count = Math.min(length, this.ahead.remaining());
        this.ahead.get(target, offset, count);
        this.position += count;
        return count;
    }

    @Override
    public boolean isFinished() {
        return !this.buffer.hasRecorded(this.position) && (this.buffer.isComplete() || this.source.isFinished());
    }

    @Override
    public boolean isReady() {
        return this.buffer.hasRecorded(this.position) || this.buffer.isComplete() || this.source.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
        this.source.setReadListener(new ReadListener() {
            @Override
            public void onDataAvailable() throws IOException {
                listener.onDataAvailable();
            }

            @Override
            public void onAllDataRead() throws IOException {
                // The container knows nothing of the recorded bytes that this stream has yet to give.
                if (!isFinished()) {
                    listener.onDataAvailable();
                }
                listener.onAllDataRead();
            }

            @Override
            public void onError(Throwable ex) {
                listener.onError(ex);
            }
        });
    }
}
