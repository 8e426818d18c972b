package io.github.mplus.internal.body;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * The memory that all requests share for large bodies. A request takes room twice: for its bytes as they arrive, and
 * then at once for the objects that are to be made of them. It keeps both until it ends.
 *
 * <p>Requests cannot block each other for good. Bytes get room only while some order remains in which every body can
 * arrive whole, and a request that has room for its objects waits for nothing more.
 */
public final class BodyBudget {

    /** A body up to this size takes no room, and so never waits. */
    public static final int SMALL = 64 * 1024;

    /** Waiting takes one of the container's threads, which small requests need too. */
    private static final int MAX_WAITING = 64;

    /** A client that sends less in a second than this, for longer than the grace, may lose its room to another. */
    private static final long MIN_BYTES_PER_SECOND = 256 * 1024;

    private final long maxBytes;

    private final long maxObjects;

    private final long patience;

    private final long grace;

    private final ReentrantLock lock = new ReentrantLock();

    private final Condition changed = this.lock.newCondition();

    /** The shares whose bodies have begun to arrive, and are not yet whole. */
    private final List<Share> arriving = new ArrayList<>();

    /** The shares that wait for room for their objects, in turn. */
    private final Deque<Share> queue = new ArrayDeque<>();

    private long bytes;

    private long objects;

    private int waiting;

    private long tickets;

    /**
     * Creates a budget.
     *
     * @param maxObjects the estimated size of what may be made of bodies at a time. One request alone may pass it
     * @param patience how long a request waits, in all. A slow client has a fifth of that as its grace
     */
    public BodyBudget(long maxBytes, long maxObjects, Duration patience) {
        this.maxBytes = maxBytes;
        this.maxObjects = maxObjects;
        this.patience = patience.toNanos();
        this.grace = this.patience / 5;
    }

    /** Returns a budget that has room for anything. */
    public static BodyBudget unlimited() {
        return new BodyBudget(Long.MAX_VALUE, Long.MAX_VALUE, Duration.ZERO);
    }

    /** Returns a request's share, which is empty so far. */
    public Share newShare() {
        return new Share();
    }

    /** Returns whether the bodies on their way can all arrive, one after the other, once the whole ones have gone. */
    private boolean canAllArrive() {
        long room = this.maxBytes;
        for (Share share : this.arriving) {
            room -= share.held;
        }
        this.arriving.sort(Comparator.comparingLong(Share::missing));
        for (Share share : this.arriving) {
            if (share.missing() > room) {
                return false;
            }
            room += share.held;
        }
        return true;
    }

    /** Takes the room of the slow client that holds most, and returns whether there was one. */
    private boolean evictSlowClient() {
        long now = System.nanoTime();
        Share slow = this.arriving.stream()
                .filter(share -> !share.waits && share.held > 0 && now - share.due > 0)
                .max(Comparator.comparingLong(share -> share.held))
                .orElse(null);
        if (slow != null) {
            slow.evict();
        }
        return slow != null;
    }

    /** One request's room. Where a filter has a body kept twice, the larger copy counts. */
    public final class Share {

        private long ticket;

        private long held;

        /** The size that the body can reach. */
        private long claim;

        private long heldObjects;

        /** When the client has to have sent what it has room for. */
        private long due;

        private long waited;

        private boolean waits;

        private boolean evicted;

        private boolean closed;

        private Runnable drop = () -> {};

        private Share() {}

        /**
         * Takes room for a body's bytes up to a size, and returns whether there was any in time.
         *
         * @param drop lets go of the bytes so far. Another request's thread may call it, until the body has arrived
         */
        boolean growTo(long size, long claim, Runnable drop) {
            return locked(() -> {
                if (this.closed || this.evicted || size <= this.held) {
                    return !this.evicted;
                }
                if (!BodyBudget.this.arriving.contains(this)) {
                    BodyBudget.this.arriving.add(this);
                    this.ticket = BodyBudget.this.tickets++;
                }
                this.claim = Math.min(claim, BodyBudget.this.maxBytes);
                this.drop = drop;
                long more = Math.min(size, this.claim) - this.held;
                long before = this.held == 0 ? -1 : this.waited;
                boolean taken = await(() -> takeBytes(more), true);
                if (this.waited > before) {
                    BodyBudget.this.changed.signalAll();
                }
                long latest = System.nanoTime() + BodyBudget.this.grace;
                long earned = this.due + more * 1_000_000_000 / MIN_BYTES_PER_SECOND;
                this.due = this.waited == before && earned - latest < 0 ? earned : latest;
                return taken;
            });
        }

        /** Notes that a body is whole, and returns whether it still has its room. */
        boolean arrived() {
            return locked(() -> {
                this.drop = () -> {};
                BodyBudget.this.arriving.remove(this);
                BodyBudget.this.changed.signalAll();
                return !this.evicted;
            });
        }

        /** Gives back the room of a body that is no longer kept. */
        void abandon() {
            locked(this::releaseBytes);
        }

        /** Takes room for objects, in place of any so far, and returns whether there was enough in time. */
        boolean reserve(long size) {
            return locked(() -> {
                if (this.closed || size <= this.heldObjects) {
                    return true;
                }
                releaseObjects();
                BodyBudget.this.queue.add(this);
                boolean taken = await(() -> takeObjects(size), false);
                BodyBudget.this.queue.remove(this);
                BodyBudget.this.changed.signalAll();
                return taken;
            });
        }

        /** Gives everything back. Work that outlives its request takes no more room. */
        public void close() {
            locked(() -> {
                this.closed = true;
                releaseObjects();
                return releaseBytes();
            });
        }

        private long missing() {
            return this.claim - this.held;
        }

        private boolean takeBytes(long more) {
            if (more > BodyBudget.this.maxBytes - BodyBudget.this.bytes || (this.held == 0 && wouldOvertake())) {
                return false;
            }
            this.held += more;
            if (!canAllArrive()) {
                this.held -= more;
                return false;
            }
            BodyBudget.this.bytes += more;
            return true;
        }

        /** A new body may pass those that wait only if it is smaller. It holds nothing, so nobody waits for it. */
        private boolean wouldOvertake() {
            return BodyBudget.this.arriving.stream()
                    .anyMatch(other -> other.waits && other.ticket < this.ticket && other.missing() <= missing());
        }

        private boolean takeObjects(long size) {
            long taken = BodyBudget.this.objects;
            if (!equals(BodyBudget.this.queue.peek()) || (taken > 0 && size > BodyBudget.this.maxObjects - taken)) {
                return false;
            }
            this.heldObjects = size;
            BodyBudget.this.objects += size;
            return true;
        }

        private boolean await(BooleanSupplier attempt, boolean evicts) {
            this.waits = true;
            BodyBudget.this.waiting++;
            try {
                while (!this.closed && !attempt.getAsBoolean()) {
                    if (evicts && evictSlowClient()) {
                        continue;
                    }
                    long left = BodyBudget.this.patience - this.waited;
                    if (left <= 0 || BodyBudget.this.waiting > MAX_WAITING) {
                        return false;
                    }
                    // Nobody signals that a client has become slow.
                    long slice = Math.min(left, BodyBudget.this.grace / 4);
                    this.waited += slice - BodyBudget.this.changed.awaitNanos(slice);
                }
                return true;
            } catch (InterruptedException ex) {
                Thread.currentThread().interrupt();
                return false;
            } finally {
                this.waits = false;
                BodyBudget.this.waiting--;
            }
        }

        private void evict() {
            this.evicted = true;
            this.drop.run();
            releaseBytes();
        }

        private boolean releaseBytes() {
            BodyBudget.this.bytes -= this.held;
            this.held = 0;
            return arrived();
        }

        private void releaseObjects() {
            BodyBudget.this.objects -= this.heldObjects;
            this.heldObjects = 0;
            BodyBudget.this.changed.signalAll();
        }

        private boolean locked(BooleanSupplier action) {
            BodyBudget.this.lock.lock();
            try {
                return action.getAsBoolean();
            } finally {
                BodyBudget.this.lock.unlock();
            }
        }
    }
}
