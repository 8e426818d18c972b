package io.github.mplus.contract.recipes;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

class AuditLog {

    private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();

    void add(String user, String action, int status, Object result, Throwable failure) {
        this.entries.add(new Entry(user, action, status, result, failure != null ? failure.getClass() : null));
    }

    /** Waits for an entry, which may be written after the client has its answer. */
    Entry next() throws InterruptedException {
        return this.entries.poll(30, TimeUnit.SECONDS);
    }

    record Entry(String user, String action, int status, Object result, Class<?> failure) {}
}
