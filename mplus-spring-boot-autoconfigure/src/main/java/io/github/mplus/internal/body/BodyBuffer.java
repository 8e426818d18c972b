package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Records a body as it is read, so that it can be read again. Memory follows the bytes that have arrived, never the
 * declared length. A stream may read on past the limit; the recording is then given up.
 */
final class BodyBuffer {

    private static final int FIRST_CAPACITY = 8192;

    private final HttpServletRequest source;

    private final int limit;

    private final Wording wording;

    private @Nullable ServletInputStream in;

    private byte[] bytes = {};

    /** How much has been read from the source; also how much is recorded, unless overflowed. */
    private long size;

    private boolean complete;

    private boolean overflowed;

    private @Nullable IOException failure;

    BodyBuffer(HttpServletRequest source, int limit, Wording wording) {
        this.source = source;
        this.limit = limit;
        this.wording = wording;
        this.overflowed = source.getContentLengthLong() > limit;
    }

    /** Returns the whole body; callers must not change it. */
    byte[] all() {
        try {
            while (!this.complete && !this.overflowed) {
                record();
            }
        } catch (IOException ex) {
            throw this.wording.refuse(BindFailure.Kind.BODY_READ, 400, Text.BODY_READ.with(), ex);
        }
        if (this.overflowed) {
            throw this.wording.tooLarge(this.limit);
        }
        if (this.bytes.length != this.size) {
            this.bytes = Arrays.copyOf(this.bytes, (int) this.size);
        }
        return this.bytes;
    }

    /** Reads from a position, as {@link InputStream#read(byte[], int, int)} does. */
    int read(long position, byte[] target, int offset, int length) throws IOException {
        if (position == this.size && !this.complete && !this.overflowed) {
            record();
        }
        if (position < this.size) {
            return replay(position, target, offset, length);
        }
        if (this.complete) {
            return -1;
        }
        this.bytes = new byte[0];
        return fetch(target, offset, length);
    }

    private int replay(long position, byte[] target, int offset, int length) {
        if (this.bytes.length < this.size) {
            throw this.wording.tooLarge(this.limit);
        }
        int count = (int) Math.min(length, this.size - position);
        System.arraycopy(this.bytes, (int) position, target, offset, count);
        return count;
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
        if (this.size == this.bytes.length) {
            // One byte beyond the expected end is room enough to find it.
            long declared = this.source.getContentLengthLong();
            long ceiling = 1 + (declared >= this.size ? declared : this.limit);
            this.bytes = Arrays.copyOf(this.bytes, (int) Math.min(ceiling, Math.max(FIRST_CAPACITY, 4 * this.size)));
        }
        fetch(this.bytes, (int) this.size, this.bytes.length - (int) this.size);
        this.overflowed = this.size > this.limit;
    }

    private int fetch(byte[] target, int offset, int length) throws IOException {
        if (this.failure != null) {
            throw this.failure;
        }
        try {
            int count = source().read(target, offset, length);
            this.complete = count < 0;
            this.size += Math.max(count, 0);
            return count;
        } catch (IOException ex) {
            this.failure = ex;
            throw ex;
        }
    }
}
