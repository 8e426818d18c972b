package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records a body as it is read, so that it can be read again. Memory follows the bytes that have arrived, never the
 * declared length. A stream may read on past the limit, or without room in the budget; the recording is then given up.
 */
final class BodyBuffer {

    private static final int FIRST_CHUNK = 8192;

    private static final byte[] NONE = {};

    private final HttpServletRequest source;

    private final int limit;

    private final FailureFactory failures;

    private final Supplier<BodyBudget.Share> shares;

    private BodyBudget.@Nullable Share share;

    private @Nullable ServletInputStream in;

    /** The chunks before the last, which are full. Another request may drop them while this one waits for its client. */
    private volatile @Nullable List<byte[]> earlier = new ArrayList<>(0);

    private byte[] last = NONE;

    /** Where in the body the last chunk starts. */
    private long lastStart;

    /** How much has been read from the source. */
    private long size;

    private boolean complete;

    private boolean overflowed;

    private long structure = -1;

    private @Nullable IOException failure;

    BodyBuffer(HttpServletRequest source, int limit, FailureFactory failures, Supplier<BodyBudget.Share> shares) {
        this.source = source;
        this.limit = limit;
        this.failures = failures;
        this.shares = shares;
        this.overflowed = source.getContentLengthLong() > limit;
    }

    /** Returns the whole body; callers must not change it. */
    byte[] all() {
        try {
            while (records()) {
                record();
            }
        } catch (IOException ex) {
            throw this.failures.refuse(BindFailure.Kind.BODY_READ, 400, Text.BODY_READ.with(), ex);
        }
        List<byte[]> chunks = this.earlier;
        if (this.overflowed || chunks == null) {
            throw lost();
        }
        if (this.lastStart > 0 || this.last.length != this.size) {
            ByteBuffer whole = ByteBuffer.allocate((int) this.size);
            chunks.forEach(whole::put);
            this.last = whole.put(this.last, 0, whole.remaining()).array();
            this.lastStart = 0;
            chunks.clear();
        }
        return this.last;
    }

    /** Takes room in the budget for the objects that are about to be made of the whole body. */
    void reserveObjects(boolean json, boolean untyped) {
        byte[] body = all();
        if (this.share == null) {
            return;
        }
        if (this.structure < 0) {
            this.structure = json ? BodyCost.ofStructure(body) : 0;
        }
        if (!this.share.reserve(BodyCost.of(body.length, this.structure, untyped))) {
            throw new NoRoomException(this.failures);
        }
    }

    /** Reads from a position, as {@link InputStream#read(byte[], int, int)} does. */
    int read(long position, byte[] target, int offset, int length) throws IOException {
        if (position == this.size && records()) {
            record();
        }
        if (position < this.size) {
            return replay(position, target, offset, length);
        }
        if (this.complete) {
            return -1;
        }
        giveUp();
        int count = fetch(target, offset, length);
        this.last = NONE;
        this.lastStart = this.size;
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

    private boolean records() {
        return !this.complete && !this.overflowed && this.earlier != null;
    }

    private int replay(long position, byte[] target, int offset, int length) {
        byte[] chunk = this.last;
        long start = this.lastStart;
        if (position < start) {
            List<byte[]> chunks = this.earlier;
            if (chunks == null) {
                throw lost();
            }
            for (int i = chunks.size() - 1; position < start; i--) {
                chunk = chunks.get(i);
                start -= chunk.length;
            }
        }
        int count = (int) Math.min(length, Math.min(start + chunk.length, this.size) - position);
        System.arraycopy(chunk, (int) (position - start), target, offset, count);
        return count;
    }

    private void record() throws IOException {
        int filled = (int) (this.size - this.lastStart);
        if (filled < this.last.length) {
            fetch(this.last, filled, this.last.length - filled);
        } else if (this.size == this.source.getContentLengthLong() || this.size == this.limit) {
            recordEnd();
        } else if (addChunk()) {
            fetch(this.last, 0, this.last.length);
        }
        this.overflowed = this.size > this.limit;
        if (this.complete && this.share != null) {
            this.share.arrived();
        }
    }

    /** Looks for the end where it is expected. A filter that unpacks a body leaves a length that is too short. */
    private void recordEnd() throws IOException {
        byte[] beyond = new byte[1];
        if (fetch(beyond, 0, 1) > 0) {
            append(beyond, this.size - 1);
        }
    }

    private boolean addChunk() {
        long declared = this.source.getContentLengthLong();
        long most = declared > this.size ? declared : this.limit;
        long end = Math.min(most, this.size + Math.min(BodyBudget.SMALL, Math.max(FIRST_CHUNK, this.size)));
        if (end > BodyBudget.SMALL) {
            this.share = this.shares.get();
            if (!this.share.growTo(end, most, () -> this.earlier = null)) {
                giveUp();
                return false;
            }
        }
        append(new byte[(int) (end - this.size)], this.size);
        return true;
    }

    private void append(byte[] chunk, long start) {
        List<byte[]> chunks = this.earlier;
        if (chunks != null && this.last.length > 0) {
            chunks.add(this.last);
        }
        this.last = chunk;
        this.lastStart = start;
    }

    private void giveUp() {
        this.earlier = null;
        if (this.share != null) {
            this.share.abandon();
            this.share = null;
        }
    }

    private RuntimeException lost() {
        return this.overflowed || this.size > this.limit
                ? this.failures.tooLarge(this.limit)
                : new NoRoomException(this.failures);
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
