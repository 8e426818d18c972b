package io.github.mplus.sample.stock;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.time.Duration;
import java.util.Objects;
import org.springframework.http.HttpHeaders;

/** Enforces {@link RateLimit}, within this process. */
@Codes(429001)
class LimitRate implements Hook {

    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** A bucket that has been idle for a minute is full again, and can go. */
    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(MINUTE).build();

    @Override
    public void handle(PlusPlus pp) {
        int calls = Objects.requireNonNull(pp.annotation(RateLimit.class)).perMinute();
        String key = calls + " " + pp.pattern() + " "
                + pp.provided(CurrentUser.class).name();
        ConsumptionProbe probe = bucket(key, calls).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = (long) Math.ceil(probe.getNanosToWaitForRefill() / 1e9);
            pp.respHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds)).callbackByCode(StockCode.TOO_MANY_REQUESTS);
        }
    }

    private Bucket bucket(String key, int calls) {
        return this.buckets.get(
                key,
                absent -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(calls).refillIntervally(calls, MINUTE))
                        .build());
    }
}
