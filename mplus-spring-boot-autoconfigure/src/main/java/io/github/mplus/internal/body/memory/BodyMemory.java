package io.github.mplus.internal.body.memory;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** One application's room for bodies. */
public final class BodyMemory {

    final Quota heap;

    final Quota disk;

    final Path folder;

    final ModelGate gate;

    final Map<Shortage, Long> refused = new ConcurrentHashMap<>();

    /** Creates room for so many bytes on the heap, and so many more in a folder. */
    public BodyMemory(long maxHeap, long maxDisk, Path folder, ModelGate gate) {
        this.heap = new Quota(maxHeap, new AtomicLong());
        this.disk = new Quota(maxDisk, new AtomicLong());
        this.folder = folder;
        this.gate = gate;
    }

    /** Returns room on the heap for anything. */
    public static BodyMemory unlimited() {
        return new BodyMemory(Long.MAX_VALUE, 0, Path.of(""), new ModelGate(Long.MAX_VALUE, Duration.ZERO));
    }

    public long onHeap() {
        return this.heap.used().get();
    }

    public long onDisk() {
        return this.disk.used().get();
    }

    public int waiting() {
        return this.gate.waiting();
    }

    public long refused(Shortage shortage) {
        return this.refused.getOrDefault(shortage, 0L);
    }

    /** Bytes that are taken at once or not at all. */
    record Quota(long max, AtomicLong used) {

        boolean take(long bytes) {
            return bytes <= this.max - this.used.getAndUpdate(now -> bytes <= this.max - now ? now + bytes : now);
        }

        void giveBack(long bytes) {
            this.used.addAndGet(-bytes);
        }
    }
}
