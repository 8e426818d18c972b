package io.github.mplus.contract.recipes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import java.time.Duration;

@Codes(429001)
class LimitRate implements Hook {

    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(MINUTE).build();

    @Override
    public void handle(PlusPlus pp) {
        int calls = pp.annotation(RateLimit.class).perMinute();
        String key =
                calls + " " + pp.pattern() + " " + pp.provided(Caller.class).name();
        ConsumptionProbe probe = bucket(key, calls).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = (long) Math.ceil(probe.getNanosToWaitForRefill() / 1e9);
            pp.respHeader("Retry-After", Long.toString(seconds)).callbackByCode(429001);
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
