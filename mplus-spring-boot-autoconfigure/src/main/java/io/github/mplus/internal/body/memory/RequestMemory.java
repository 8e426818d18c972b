package io.github.mplus.internal.body.memory;

import java.util.ArrayList;
import java.util.List;

/** What one request has taken of the {@link BodyMemory}. */
public final class RequestMemory {

    private final BodyMemory shared;

    private final ModelGate.Place place;

    /** There are several where a filter has put a body of its own in place. */
    private final List<SpillBuffer> buffers = new ArrayList<>(0);

    private boolean refused;

    private boolean closed;

    public RequestMemory(BodyMemory shared) {
        this.shared = shared;
        this.place = shared.gate.new Place();
    }

    public ModelGate.Place place() {
        return this.place;
    }

    /** Returns a buffer that is closed with the request. */
    public synchronized SpillBuffer newBuffer() {
        SpillBuffer buffer = new SpillBuffer(this.shared);
        this.buffers.add(buffer);
        if (this.closed) {
            buffer.close();
        }
        return buffer;
    }

    /** Counts the request as turned away, once however often its body is asked for. */
    public synchronized void refuse(Shortage shortage) {
        if (!this.refused) {
            this.refused = true;
            this.shared.refused.merge(shortage, 1L, Long::sum);
        }
    }

    public synchronized boolean isRefused() {
        return this.refused;
    }

    /** Gives back the heap, the files and the place. */
    public synchronized void close() {
        this.closed = true;
        this.buffers.forEach(SpillBuffer::close);
        this.place.leave();
    }
}
