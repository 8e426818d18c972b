package io.github.mplus.internal.exchange;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.core.task.TaskDecorator;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;

/** Request ids, and their place in the MDC. */
public final class RequestIds {

    public static final String HEADER = "X-Request-Id";

    private static final String MDC_KEY = "requestId";

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9._:=+/@-]{1,128}");

    private RequestIds() {}

    /** Returns a decorator with which a task logs under the id of the request that handed it over. */
    public static TaskDecorator taskDecorator() {
        return task -> {
            String id = MDC.get(MDC_KEY);
            return id == null ? task : () -> runAs(id, task);
        };
    }

    /** Returns an interceptor with which a handler's {@code Callable} logs under its id, on any executor. */
    public static CallableProcessingInterceptor callableInterceptor() {
        return new CallableProcessingInterceptor() {
            @Override
            public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
                Exchange exchange = Exchanges.find((ServletRequest) request.getNativeRequest());
                swap(exchange != null ? exchange.id() : null);
            }

            @Override
            public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
                swap(null);
            }
        };
    }

    /** Returns the id under which this thread logs, if any. */
    public static @Nullable String logged() {
        return MDC.get(MDC_KEY);
    }

    /** An id only has to be unique, so a new one does without the lock of a secure generator. */
    static String of(HttpServletRequest request) {
        String given = request.getHeader(HEADER);
        if (given != null && PLAIN.matcher(given).matches()) {
            return given;
        }
        ThreadLocalRandom random = ThreadLocalRandom.current();
        long version4 = (random.nextLong() & ~0xF000L) | 0x4000L;
        return new UUID(version4, (random.nextLong() >>> 2) | Long.MIN_VALUE).toString();
    }

    static void runAs(String id, Runnable task) {
        String previous = swap(id);
        try {
            task.run();
        } finally {
            swap(previous);
        }
    }

    /** Puts an id, or none, into the MDC and returns the one before. */
    static @Nullable String swap(@Nullable String id) {
        String previous = MDC.get(MDC_KEY);
        if (id != null) {
            MDC.put(MDC_KEY, id);
        } else {
            MDC.remove(MDC_KEY);
        }
        return previous;
    }
}
