package io.github.mplus.internal.body;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.apache.commons.logging.LogFactory;

/**
 * Reads and drops the rest of a body that has been refused. Most clients send all of a body before they read, and a
 * connection that is closed on them takes the refusal with it.
 */
public final class RefusedBody {

    private static final long MAX_BYTES = 64 * 1024 * 1024;

    private static final Duration MAX_TIME = Duration.ofSeconds(30);

    /** Each takes one of the container's threads, for as long as its client stalls. */
    private final Semaphore drains = new Semaphore(8);

    /** Sends the refusal, and takes what is left of the request for a bounded number of bytes and time. */
    public void discard(ServletRequest request, ServletResponse response, Limits limits) {
        long room = limits.maxBodySize() + MAX_BYTES;
        long declared = request.getContentLengthLong();
        if (declared == 0 || declared > room || !this.drains.tryAcquire()) {
            return;
        }
        long start = System.nanoTime();
        try {
            response.flushBuffer();
            InputStream in = request.getInputStream();
            byte[] scrap = new byte[8192];
            for (int count = 0;
                    count >= 0 && room > 0 && System.nanoTime() - start < MAX_TIME.toNanos();
                    room -= count) {
                count = in.read(scrap);
            }
        } catch (IOException | IllegalStateException ex) {
            LogFactory.getLog(RefusedBody.class).trace("The rest of a refused body did not arrive", ex);
        } finally {
            this.drains.release();
        }
    }
}
