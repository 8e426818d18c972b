package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.body.memory.Shortage;
import io.github.mplus.internal.body.memory.SpillBuffer;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records a body as it is read, so that it can be read again. Memory follows the bytes that have arrived, never the
 * declared length. A stream may read on past the limit, or without room to keep it; the recording is then given up.
 */
final class BodyBuffer {

    private static final int FIRST_CHUNK = 8192;

    private final HttpServletRequest source;

    private final int limit;

    private final FailureFactory failures;

    private final RequestMemory memory;

    /** The bytes before the chunk. Most bodies fit into one. */
    private @Nullable SpillBuffer kept;

    private @Nullable ServletInputStream in;

    /** The chunk that is being filled. */
    private byte[] chunk = {};

    private int filled;

    /** How much has been read from the source. */
    private long size;

    private boolean complete;

    /** Gives the refusal for whoever asks for bytes that are no longer kept. */
    private @Nullable Supplier<RuntimeException> lost;

    private @Nullable IOException failure;

    BodyBuffer(HttpServletRequest source, int limit, FailureFactory failures, RequestMemory memory) {
        this.source = source;
        this.limit = limit;
        this.failures = failures;
        this.memory = memory;
        holdToLimit(source.getContentLengthLong());
    }

    /** Reads the body to its end, and returns its size. */
    int arrive() {
        try {
            while (!this.complete && this.lost == null) {
                record();
            }
        } catch (IOException ex) {
            throw this.failures.refuse(BindFailure.Kind.BODY_READ, 400, Text.BODY_READ.with(), ex);
        }
        if (this.lost != null) {
            throw this.lost.get();
        }
        return (int) this.size;
    }

    /** Returns the whole body; callers must not change it. */
    byte[] all() {
        arrive();
        try {
            return this.kept != null ? this.kept.toArray() : this.chunk;
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    /** Returns some of the bytes from a position on, or {@code null} at the end. */
    @Nullable
    ByteBuffer from(long position) throws IOException {
        if (position == this.size && !this.complete) {
            record();
        }
        if (position == this.size && this.complete) {
            return null;
        }
        int ahead = (int) Math.min(this.size - position, Integer.MAX_VALUE);
        if (ahead <= this.filled) {
            return ByteBuffer.wrap(this.chunk, this.filled - ahead, ahead);
        }
        if (this.lost != null) {
            throw this.lost.get();
        }
        return kept().from(position);
    }

    boolean hasRecorded(long position) {
        return position < this.size;
    }

    boolean isComplete() {
        return this.complete;
    }

    ServletInputStream source() throws IOException {
        if (this.in == null) {
            this.in = this.source.getInputStream();
        }
        return this.in;
    }

    private void record() throws IOException {
        if (this.failure != null) {
            throw this.failure;
        }
        if (this.filled == this.chunk.length) {
            keepChunk(nextChunkSize());
        }
        try {
            int count = source().read(this.chunk, this.filled, this.chunk.length - this.filled);
            this.complete = count < 0;
            this.filled += Math.max(count, 0);
            this.size += Math.max(count, 0);
        } catch (IOException ex) {
            this.failure = ex;
            throw ex;
        }
        holdToLimit(this.size);
        if (this.complete) {
            keepChunk(0);
        }
    }

    /** One byte past the declared length looks for the end: a filter that unpacks a body leaves a length that is too short. */
    private int nextChunkSize() {
        long left = this.source.getContentLengthLong() - this.size;
        long usual = Math.min(SpillBuffer.CHUNK, Math.max(FIRST_CHUNK, this.size));
        return (int) (left < 0 ? usual : Math.min(left, usual - 1) + 1);
    }

    private void keepChunk(int nextSize) {
        byte[] bytes = this.filled < this.chunk.length ? Arrays.copyOf(this.chunk, this.filled) : this.chunk;
        if (this.complete && this.kept == null && this.lost == null) {
            this.chunk = bytes;
            return;
        }
        try {
            if (this.lost == null && bytes.length > 0 && !kept().append(bytes)) {
                giveUp(() -> new NoRoomException(Shortage.MAX_DISK, null, this.memory, this.failures));
            }
        } catch (IOException ex) {
            giveUp(() -> new NoRoomException(Shortage.TEMP_FILE, ex, this.memory, this.failures));
        }
        this.chunk = new byte[nextSize];
        this.filled = 0;
    }

    private void holdToLimit(long length) {
        if (length > this.limit) {
            giveUp(() -> this.failures.tooLarge(this.limit));
        }
    }

    private void giveUp(Supplier<RuntimeException> refusal) {
        this.lost = refusal;
        kept().discard();
    }

    private SpillBuffer kept() {
        if (this.kept == null) {
            this.kept = this.memory.newBuffer();
        }
        return this.kept;
    }
}
