package io.github.mplus.contract.route;

import static org.awaitility.Awaitility.await;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes what has run. A client can have its answer before the request has ended, so a reader waits for that. */
class Journal implements ServletRequestListener {

    private final List<String> entries = new CopyOnWriteArrayList<>();

    private final Set<ServletRequest> active = ConcurrentHashMap.newKeySet();

    String note(String entry) {
        this.entries.add(entry);
        return entry;
    }

    /** Returns the entries since the last call. */
    List<String> take() {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(1)).until(this.active::isEmpty);
        List<String> taken = List.copyOf(this.entries);
        this.entries.clear();
        return taken;
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        this.active.add(event.getServletRequest());
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        this.active.remove(event.getServletRequest());
    }
}
