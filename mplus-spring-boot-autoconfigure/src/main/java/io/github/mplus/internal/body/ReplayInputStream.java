package io.github.mplus.internal.body;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.util.Objects;

/** One reading of a {@link BodyBuffer}, from its start. */
final class ReplayInputStream extends ServletInputStream {

    private final BodyBuffer buffer;

    private final ServletInputStream source;

    private final byte[] single = new byte[1];

    private long position;

    ReplayInputStream(BodyBuffer buffer) throws IOException {
        this.buffer = buffer;
        this.source = buffer.source();
    }

    @Override
    public int read() throws IOException {
        return read(this.single, 0, 1) < 0 ? -1 : this.single[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        int count = length == 0 ? 0 : this.buffer.read(this.position, target, offset, length);
        this.position += Math.max(count, 0);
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
