package io.github.mplus.internal.body.memory;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the large models of running handlers within a share of the heap: a fair semaphore with a permit for each KB. */
public final class ModelGate {

    private final Semaphore permits;

    /** No model weighs more than three quarters of the share, so that the largest does not wait for small ones. */
    private final int heaviest;

    /**
     * Lets one newcomer at a time queue for permits. A request that needs a larger place thus goes ahead of the others:
     * it has read its body onto the heap, and a whole queue of such requests would not fit there.
     */
    private final Semaphore turn = new Semaphore(1, true);

    private final AtomicInteger waiting = new AtomicInteger();

    private final long maxWait;

    /** Creates a gate for a share in bytes, at which a request waits for so long in all. */
    public ModelGate(long share, Duration maxWait) {
        int all = (int) Math.min(share / 1024, Integer.MAX_VALUE);
        this.permits = new Semaphore(all, true);
        this.heaviest = all - all / 4;
        this.maxWait = TimeUnit.NANOSECONDS.convert(maxWait);
    }

    int waiting() {
        return this.waiting.get();
    }

    private boolean await(int weight, boolean newcomer, long nanos) {
        long start = System.nanoTime();
        this.waiting.incrementAndGet();
        boolean hasTurn = false;
        try {
            hasTurn = newcomer && this.turn.tryAcquire(nanos, TimeUnit.NANOSECONDS);
            return (hasTurn || !newcomer)
                    && this.permits.tryAcquire(weight, nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            this.turn.release(hasTurn ? 1 : 0);
            this.waiting.decrementAndGet();
        }
    }

    /**
     * One request's place. It is kept from {@link #stay} to {@link #leave}. At other times, as in asynchronous work, it
     * is kept only {@link #during} a reading of the body.
     */
    public final class Place {

        private int weight;

        private int readings;

        private volatile boolean stays;

        private long waited;

        Place() {}

        /** Makes the place large enough for a model of so many bytes, and returns whether there was room in time. */
        public boolean enter(long cost) {
            int wanted = (int) Math.min(cost / 1024, ModelGate.this.heaviest);
            boolean newcomer;
            long patience;
            synchronized (this) {
                newcomer = this.weight == 0;
                boolean mayPass = !newcomer || waiting() == 0;
                if (wanted <= this.weight || (mayPass && ModelGate.this.permits.tryAcquire(wanted - this.weight))) {
                    this.weight = Math.max(wanted, this.weight);
                    releaseIfIdle();
                    return true;
                }
                // Requests that kept their places while they wait for larger ones would block each other.
                release();
                patience = ModelGate.this.maxWait - this.waited;
            }
            long start = System.nanoTime();
            boolean entered = await(wanted, newcomer, patience);
            synchronized (this) {
                this.waited += System.nanoTime() - start;
                this.weight += entered ? wanted : 0;
                releaseIfIdle();
            }
            return entered;
        }

        public void stay() {
            if (!this.stays) {
                this.stays = true;
            }
        }

        public void leave() {
            if (this.stays) {
                synchronized (this) {
                    this.stays = false;
                    releaseIfIdle();
                }
            }
        }

        /** Runs what may {@link #enter}. */
        public <T extends @Nullable Object> T during(Supplier<T> reading) {
            count(1);
            try {
                return reading.get();
            } finally {
                count(-1);
            }
        }

        private synchronized void count(int change) {
            this.readings += change;
            releaseIfIdle();
        }

        private void releaseIfIdle() {
            if (this.weight > 0 && !this.stays && this.readings == 0) {
                release();
            }
        }

        private void release() {
            ModelGate.this.permits.release(this.weight);
            this.weight = 0;
        }
    }
}
